/** What a flowchart says of a node, an edge or a subgraph in `@{ … }`. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { KNOWN_CURVE } from './keys.js';
import type { Gap, Mend, Subject } from '../types.js';

/** A string, which is passed over, or a block of options. */
const BLOCK = /"[^"]*"|@\{((?:"[^"]*"|[^{}"])*)\}/g;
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

function gapOf(key: string, value: string, { type }: Subject): Gap | undefined {
  if (key === 'shape' && NEAREST.has(value)) return { what: `the shape ${value}`, needsMermaid: true };
  if (key === 'step') return { what: "an edge's step", needsMermaid: true };
  if (/^animat(?:e|ion)$/.test(key))
    return /^false$/i.test(value) ? undefined : { what: 'an animated edge', needsMermaid: true };
  if (key === 'curve') return KNOWN_CURVE.test(value) ? undefined : { what: `the curve ${value}` };
  // An agent flow carries any data that its author likes.
  return HONOURED.test(key) || type.name === 'agentflow' ? undefined : { what: `the option ${key}` };
}

const applies = ({ type, body }: Subject): boolean =>
  (type.is(FLOW_SYNTAX) || type.name === 'usecase') && body.includes('@{');

export default {
  gaps(subject) {
    if (!applies(subject)) return [];
    return [...subject.body.matchAll(BLOCK)]
      .flatMap(([, block = '']) => [...block.matchAll(OPTION)])
      .flatMap(([, , key, value]) => gapOf(key!, unquoted(value!), subject) ?? [])
      .filter((gap) => gap.needsMermaid || subject.type.is(FLOW_SYNTAX));
  },

  text(text, subject) {
    if (!applies(subject)) return text;
    return text.replace(
      /(\bshape["']?[ \t]*:[ \t]*["']?)(bpmn-[\w-]+)/g,
      (whole, key: string, shape: string) => (NEAREST.has(shape) ? key + NEAREST.get(shape) : whole),
    );
  },
} satisfies Mend;
