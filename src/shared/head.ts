import { typeOf, type DiagramType } from './diagram-types.js';

/** Where the parts of a diagram's header stand. It is found in damaged text too, and needs no engine. */
export interface Head {
  /** How many lines the front matter takes. */
  frontMatter: number;
  /** The index of the keyword's line, or -1 if there is nothing but front matter and comments. */
  index: number;
  /** The keyword as it is written, and what follows it on its line. */
  word: string;
  rest: string;
  type: DiagramType;
}

export function readHead(lines: string[]): Head {
  const isRule = (line = ''): boolean => /^(?:---|—)$/.test(line.trim());
  const frontMatter = isRule(lines[0]) ? lines.findIndex((line, i) => i && isRule(line)) + 1 : 0;
  let inDirective = false;
  for (let index = frontMatter; index < lines.length; index++) {
    let line = lines[index]!.trim();
    if (inDirective || line.startsWith('%%{')) {
      const end = line.lastIndexOf('}%%');
      inDirective = end < 0;
      line = inDirective ? '' : line.slice(end + 3).trim();
    }
    if (!line || line.startsWith('%%')) continue;
    const word = /^[\w-]*/.exec(line)![0];
    return { frontMatter, index, word, rest: line.slice(word.length), type: typeOf(word) };
  }
  return { frontMatter, index: -1, word: '', rest: '', type: typeOf('') };
}

/** The first lines of a text: enough to tell its type, and to guess its size. */
export const openingLines = (text: string): string[] => text.slice(0, 5000).trim().split('\n');
