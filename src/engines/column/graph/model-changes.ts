/** Changes to Pele's parsed model that make a graph narrower and say the same. */
import type { ClassModel, ErModel, FlowchartModel, ParsedDiagramModel } from 'pele/lazy';
import { foldPlain, walk } from '../parsed-labels.js';
import { widthOf } from '../words.js';

export const runsAcross = (direction?: string): boolean => direction === 'LR' || direction === 'RL';

/** Turns all that runs across, groups included, to run down. */
export function turnDown(model: ParsedDiagramModel): void {
  walk(model, (part) => {
    // A state diagram's direction has only a getter.
    for (const key of ['direction', 'dir'])
      if (runsAcross(part[key] as string))
        Object.defineProperty(part, key, { value: 'TB', configurable: true });
  });
}

/** A group is at least as wide as its title, which Pele never wraps. */
export function foldTitles({ subgraphs }: FlowchartModel, length: number): void {
  for (const group of subgraphs) group.title = foldPlain(group.title, length);
}

/** Pele wraps an attribute's comment only at a width of its own, and its name and type not at all. */
export function foldAttributes({ entities }: ErModel, length: number): void {
  for (const { attributes } of entities.values()) {
    for (const row of attributes)
      for (const cell of ['type', 'name', 'comment'] as const) row[cell] = foldPlain(row[cell], length);
  }
}

/** A member as rows of about `length` characters. It breaks before its parameters, between them and before its type. */
export function memberRows(member: string, length: number): string[] {
  const rows = [''];
  for (const piece of member.split(/(?<=, |\((?!\))|\) (?=:))/)) {
    if (rows.at(-1)!.trim() && widthOf((rows.at(-1) + piece).trimEnd()) > length) rows.push(piece);
    else rows[rows.length - 1] += piece;
  }
  // The first character of the indent keeps Pele from trimming the second.
  return rows.map((row, i) => (i ? '\u200b\u2003' : '') + row.trimEnd());
}

/** Pele never wraps a member, so a long one is given to it as several. */
export function foldMembers({ classes }: ClassModel, length: number): void {
  for (const node of classes.values()) {
    for (const list of ['members', 'methods'] as const) {
      node[list] = node[list].flatMap((member) => {
        const details = member.getDisplayDetails();
        return memberRows(details.displayText, length).map((displayText) =>
          Object.assign(Object.create(member) as typeof member, {
            getDisplayDetails: () => ({ ...details, displayText }),
          }),
        );
      });
    }
  }
}
