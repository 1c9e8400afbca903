/** Warns of a node that is given two labels, of which both engines draw only one. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { maskText } from '../../../shared/mask.js';
import { warningsFrom } from '../../../shared/warning.js';
import { type Gap } from '../gaps.js';
import { lineAt } from '../../../shared/text.js';
import type { Mend, MendInput } from '../types.js';

const warning = warningsFrom({
  relabelled:
    'The node {id} is labelled “{earlier}” and then “{label}”, and only “{drawn}” is drawn. Give each node an id of its own.',
});

/** In masked text: a node's id, and its label in brackets or its options in `@{ }`. */
const LABELLED =
  /(?<![\p{L}\p{N}_]|[\p{L}\p{N}_][-.])([\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)(?:@?[[({>][\ufffc\n]+[\])}]|\["\ufffc+"\])/gu;
const DELIMITERS = /^[\s[({>/\\"`]+|[\s\])}/\\"`]+$/g;
const LABEL_OPTION = /\blabel:\s*(?:"([^"]*)"|'([^']*)'|([^,}\n]+))/;
const ALIAS = /^[ \t]*(?:participant|actor)[ \t]+(\S+)[ \t]+as[ \t]+(.*)/gim;

type Labelling = [id: string, label: string, index: number];

function labelIn(brackets: string): string {
  if (!brackets.startsWith('@')) return brackets.replace(DELIMITERS, '');
  return LABEL_OPTION.exec(brackets)?.slice(1).join('') ?? '';
}

/** Each place where a node is given a label, in the order of the text. */
function labellingsIn({ text, type }: MendInput): Labelling[] {
  if (type.name === 'sequence')
    return [...text.matchAll(ALIAS)].map(({ 1: id, 2: label, index }) => [id!, label!, index]);
  if (!type.is(FLOW_SYNTAX) && !/^(?:block|class|er)$/.test(type.name)) return [];
  return [...maskText(text).matchAll(LABELLED)].map(({ 0: node, 1: id = '', index }) => [
    id,
    labelIn(text.slice(index + id.length, index + node.length)),
    index,
  ]);
}

export const relabelled: Mend = {
  name: 'nodes with two labels',
  gaps(input) {
    const gaps: Gap[] = [];
    const labels = new Map<string, string>();
    for (const [id, written, index] of labellingsIn(input)) {
      const label = written.replace(/\s+/g, ' ').trim();
      if (!label) continue;
      const earlier = labels.get(id) ?? label;
      // An entity keeps its first label, and any other node its last.
      const [drawn, lost] = input.type.name === 'er' ? [earlier, label] : [label, earlier];
      if (lost !== id && !drawn.includes(lost))
        gaps.push(warning('relabelled', { id, earlier, label, drawn }, lineAt(input.text, index)));
      labels.set(id, drawn);
    }
    return gaps;
  },
};
