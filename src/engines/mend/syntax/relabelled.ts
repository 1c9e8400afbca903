/** Warns of a node that is given two labels, of which both engines draw only the last. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { maskText } from '../../../shared/mask.js';
import { warningsFrom } from '../../../shared/warning.js';
import { lineAt, type Gap } from '../gaps.js';
import type { Mend } from '../types.js';

const warning = warningsFrom({
  relabelled:
    'The node {id} is labelled “{earlier}” and then “{label}”, and only its last label is drawn. Give each node an id of its own.',
});

/** In masked text: a node's id, and its label with the outermost brackets. */
const LABELLED =
  /(?<![\p{L}\p{N}_]|[\p{L}\p{N}_][-.])([\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)[[({>][\ufffc\n]+[\])}]/gu;
const DELIMITERS = /^[\s[({>/\\"`]+|[\s\])}/\\"`]+$/g;

export const relabelled: Mend = {
  name: 'nodes with two labels',
  gaps({ text, type }) {
    const gaps: Gap[] = [];
    const labels = new Map<string, string>();
    for (const { 0: node, 1: id = '', index } of type.is(FLOW_SYNTAX)
      ? maskText(text).matchAll(LABELLED)
      : []) {
      const label = text
        .slice(index + id.length, index + node.length)
        .replace(DELIMITERS, '')
        .replace(/\s+/g, ' ');
      const earlier = labels.get(id);
      // Nothing is lost if the last label only adds to the earlier one.
      if (earlier && earlier !== id && !label.includes(earlier))
        gaps.push(warning('relabelled', { id, earlier, label }, lineAt(text, index)));
      labels.set(id, label);
    }
    return gaps;
  },
};
