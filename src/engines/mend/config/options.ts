/** What a flowchart says of a node, an edge or a subgraph in `@{ … }`. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { KNOWN_CURVE } from './keys.js';
import { maskText } from '../../../shared/mask.js';
import { unsupported, type Gap } from '../gaps.js';
import { lineAt } from '../../../shared/text.js';
import type { Mend, MendInput } from '../types.js';

const BLOCK = /@\{(?:"[^"]*"|[^{}"])*\}/g;
const OPTION = /(["']?)([\w-]{1,40})\1[ \t]*:[ \t]*("[^"]*"|'[^']*'|[^,\n]*)/g;
const HONOURED = /^(?:shape|label|labelType|icon|form|pos|img|w|h|constraint|view)$/;

/** The shapes that only Mermaid has, each with the nearest of Pele's, which is drawn where Mermaid is not. */
const NEAREST = new Map(
  Object.entries({
    'bpmn-start': 'circle',
    'bpmn-intermediate': 'dbl-circ',
    'bpmn-boundary': 'dbl-circ',
    'bpmn-end': 'dbl-circ',
    'bpmn-gateway': 'diam',
    'bpmn-activity': 'rounded',
    'bpmn-data': 'doc',
    'bpmn-data-store': 'cyl',
    'bpmn-annotation': 'brace',
  }),
);

const unquoted = (value: string): string => value.trim().replace(/^["']|["']$/g, '');

function gapOf(key: string, value: string, { type }: MendInput): Gap | undefined {
  if (key === 'shape' && NEAREST.has(value))
    return unsupported('shape', `the shape ${value}`, undefined, true);
  if (key === 'step') return unsupported('step', "an edge's step", undefined, true);
  if (/^animat(?:e|ion)$/.test(key))
    return /^false$/i.test(value) ? undefined : unsupported('animation', 'an animated edge', undefined, true);
  if (key === 'curve')
    return KNOWN_CURVE.test(value) ? undefined : unsupported('curve', `the curve ${value}`);
  // An agent flow carries any data that its author likes.
  const isTaken = HONOURED.test(key) || type.name === 'agentflow';
  return isTaken ? undefined : unsupported('option', `the option ${key}`);
}

/** Calls `replace` with each option of each block. What only looks like a block, inside a label, is left. */
export function replaceOptions(
  text: string,
  replace: (option: string, key: string, value: string, at: number) => string,
): string {
  const masked = maskText(text);
  return text.replace(BLOCK, (block, start: number) =>
    masked[start] === '@'
      ? block
          .slice(0, -1)
          .replace(OPTION, (option, _, key: string, value: string, at: number) =>
            replace(option, key, unquoted(value), start + at),
          ) + '}'
      : block,
  );
}

const applies = ({ type, body }: MendInput): boolean =>
  (type.is(FLOW_SYNTAX) || type.name === 'usecase') && body.includes('@{');

const options: Mend = {
  name: 'options in @{ }',

  gaps(input) {
    if (!applies(input)) return [];
    const gaps: Gap[] = [];
    replaceOptions(input.text, (option, key, value, at) => {
      const gap = gapOf(key, value, input);
      if (gap && (gap.needsMermaid || input.type.is(FLOW_SYNTAX)))
        gaps.push({ ...gap, line: lineAt(input.text, at) });
      return option;
    });
    return gaps;
  },

  text(text, input) {
    if (!applies(input)) return text;
    return replaceOptions(text, (option, key, value) =>
      key === 'shape' ? option.replace(value, (shape) => NEAREST.get(shape) ?? shape) : option,
    );
  },
};

export default options;
