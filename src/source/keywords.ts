/** The words that open a diagram, as Mermaid spells them. */
export const KEYWORDS =
  `flowchart graph flowchart-elk sequenceDiagram classDiagram classDiagram-v2 stateDiagram
  stateDiagram-v2 erDiagram gantt pie journey gitGraph mindmap timeline kanban quadrantChart requirementDiagram
  xychart xychart-beta sankey sankey-beta block block-beta packet packet-beta treemap treemap-beta ishikawa
  ishikawa-beta agentflow agentflow-beta architecture-beta radar-beta treeView-beta venn-beta wardley-beta
  usecase-beta cynefin-beta swimlane-beta railroad-beta railroad-ebnf-beta railroad-abnf-beta railroad-peg-beta
  eventmodeling C4Context C4Container C4Component C4Dynamic C4Deployment info zenuml`.split(/\s+/);

export function standardKeyword(word: string): string | undefined {
  return KEYWORDS.find((keyword) => keyword.toLowerCase() === word.toLowerCase());
}

export interface Head {
  /** How many lines the front matter takes. */
  frontMatter: number;
  /** The index of the keyword's line, or -1 if there is nothing but front matter and comments. */
  index: number;
  /** The keyword as it is written, and what follows it on its line. */
  word: string;
  rest: string;
  /** The keyword in lower case without its suffixes, such as `state`. All that have flowchart links are `flowchart`. */
  family: string;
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
    const family = word
      .toLowerCase()
      .replace(/diagram|-.*/g, '')
      .replace(/^(?:graph|swimlane|agentflow)$/, 'flowchart');
    return { frontMatter, index, word, rest: line.slice(word.length), family };
  }
  return { frontMatter, index: -1, word: '', rest: '', family: '' };
}

/** Whether a text opens the way a diagram does. */
export function opensDiagram(text: string): boolean {
  const start = text.slice(0, 5000).trim();
  if (/^(?:---\s|—\n|%%|```mermaid)/.test(start)) return true;
  const { word, rest } = readHead(start.split('\n'));
  return KEYWORDS.includes(word) || (!!standardKeyword(word) && rest.trim().length < 4);
}
