import { warningsFrom } from '../shared/warning.js';
import { warnOnConsole } from '../shared/console.js';

const SENTENCES = {
  unknownId: '{attribute}: the diagram has no "{unknown}". Its ids are: {known}.',
  notFoldable:
    '{attribute}: the diagram has no group "{unknown}" that can be folded. Those that can are: {known}.',
};
const warning = warningsFrom(SENTENCES);

const MOST_LISTED = 20;

/** Tells the author which ids were ignored, if any, and which there are to choose from. */
export function warnOfUnknownIds(
  code: keyof typeof SENTENCES,
  attribute: string,
  unknown: string[],
  choices: { id: string }[],
): void {
  if (!unknown.length) return;
  const listed = choices.slice(0, MOST_LISTED).map(({ id }) => id);
  const known = [...listed, ...(choices.length > MOST_LISTED ? ['…'] : [])].join(', ') || 'none';
  warnOnConsole(warning(code, { attribute, unknown: unknown.join('", "'), known }));
}
