/**
 * Both engines pair the tildes of `Map~String, List~Item~~` wrongly, since they first split at commas.
 * They are given the outermost pair of a type, and entities for all that lies within it.
 */
import type { Mend } from '../types.js';

const NAME = /[\p{L}\p{N}_]/u;
const STARTS_TYPE = /[\p{L}\p{N}_?*([]/u;
/** A line on which a type follows a class's name, where the parsers need its tildes. */
const DECLARATION = /^\s*(?:class|note)\s|--|\.\.(?!\.)/;

function paired(line: string, keepsOutermost: boolean): string {
  let depth = 0;
  const result = line.replace(/[~,]/g, (character, at: number) => {
    if (character === ',') return depth ? '#44;' : character;
    const opens = NAME.test(line[at - 1] ?? '') && STARTS_TYPE.test(line[at + 1] ?? '');
    if (opens) return depth++ || !keepsOutermost ? '#60;' : character;
    // Outside a type it marks a member's visibility.
    if (!depth) return character;
    return --depth || !keepsOutermost ? '#62;' : character;
  });
  return depth ? line : result;
}

export const generics: Mend = {
  name: 'generic types',

  common(text, { type }) {
    if (type.name !== 'class' && type.name !== 'er') return text;
    return text.replace(/^.*~.*$/gm, (line) => {
      const isInvolved = line.split('~').length > 4 || /~[^~,]*,[^~,]*,[^~]*~/.test(line);
      if (!isInvolved || line.trimStart().startsWith('%%')) return line;
      return paired(line, type.name === 'er' || DECLARATION.test(line) || /^\s*\S+~\s*:/.test(line));
    });
  },
};
