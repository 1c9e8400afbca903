/** Both engines break a line at `\n`, even in `C:\notes\new.txt`. A Windows path is kept whole. */
import { asEntity, replaceInLabels } from '../statements.js';
import type { Mend } from '../types.js';

const NAME_CHARACTER = String.raw`[\p{L}\p{N}_.$%~*+-]`;
/** A drive, a server, the current folder, an environment variable or a key of the registry. */
const ROOT = String.raw`(?<![\p{L}\p{N}.\\])(?:[A-Za-z]:|\\(?=\\\w)|(?<![^\s"'([])\.\.?|~|%\w+%|HK[A-Z_]+)`;
/** A name with no root before it starts a path if what follows cannot be a line break, as in `src\lib`. */
const FIRST_FOLDER = String.raw`(?<![\p{L}\p{N}_.-])[\p{L}\p{N}_.-]+(?=\\(?!n)\p{L})`;
/** A folder's name may have more words: capitalised or in brackets, as in `Program Files (x86)`, or one before a file. */
const MORE_WORDS = String.raw`(?:(?: [\p{Lu}(][\w()]*){1,3}(?=\\)| \p{Ll}+(?=\\n\p{Ll}[\w-]*\.\w{1,4}\b))?`;
/** `\n` is a line break after a file's extension, and before anything but a small letter or a folder such as `n8n\`. */
const STEP = String.raw`(?!\\n(?!\p{Ll}|\d\w*\\[^n])|(?<=\w\.\w{1,4})\\n)\\{1,2}${NAME_CHARACTER}+${MORE_WORDS}`;
const PATH = new RegExp(`(?:${ROOT}|${FIRST_FOLDER})(?:${STEP})+`, 'gu');
/** What an engine would read as a line break, or as one of Markdown's escapes. */
const MISREAD = /^\\|\\[n._*]/;
/** If every backslash is followed by `n`, as in `Option A:\nfast`, a path needs a file name or a usual start. */
const CERTAIN = /\\[^n]|\w\.\w{1,4}$|^[.%]|^[C-F]:\\n(?:[aeiou]|ginx|[pv]m)/i;

/** TeX has backslashes of its own. */
const isPath = (found: string, line: string): boolean =>
  MISREAD.test(found) && CERTAIN.test(found) && !line.includes('$$');

export const paths: Mend = {
  name: 'Windows paths',

  common(text, { type }) {
    if (!text.includes('\\')) return text;
    return replaceInLabels(text, type, PATH, ({ 0: path, input: line }) => {
      if (!isPath(path, line)) return path;
      // A pie's strings and those in `@{ }` write one backslash as two. A drive's colon is encoded too,
      // since after the word "style" the engines would take `:#92;` for a colour.
      return path.replace(type.name === 'pie' || line.includes('@{') ? /:|\\\\?/g : /[:\\]/g, asEntity);
    });
  },

  // A title in the front matter cannot hold an entity code.
  model(model) {
    const titled = model as { title?: string };
    titled.title &&= titled.title.replace(PATH, (path, _, title: string) =>
      isPath(path, title) ? path.replaceAll('\\', '&#92;') : path,
    );
  },
};
