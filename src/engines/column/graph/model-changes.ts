/** Changes to Pele's parsed model that make a graph narrower and say the same. */
import type { ClassModel, ErModel, FlowchartModel, ParsedDiagramModel } from 'pele/lazy';
import { withLineBreaks, walk } from '../parsed-labels.js';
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
export function wrapTitles({ subgraphs }: FlowchartModel, length: number): void {
  for (const group of subgraphs) group.title = withLineBreaks(group.title, length);
}

/** Pele wraps an attribute's comment only at a width of its own, and its name and type not at all. */
export function wrapAttributes({ entities }: ErModel, length: number): void {
  for (const { attributes } of entities.values()) {
    for (const row of attributes)
      for (const cell of ['type', 'name', 'comment'] as const) row[cell] = withLineBreaks(row[cell], length);
  }
}

/** Where a member breaks by preference: before its parameters, between them and before its type. */
const MEMBER_BREAK = /(?<=, |\((?!\))|\) (?=:|-))/;

/** A member as rows of about `length` characters. A part that is much longer than that also breaks at its spaces. */
export function memberRows(member: string, length: number): string[] {
  if (member.length <= length) return [member];
  const rows = [''];
  const parts = member.split(MEMBER_BREAK);
  for (const piece of parts.flatMap((part) =>
    part.length > 1.3 * length ? part.split(/(?<= |,)(?! )/) : part,
  )) {
    if (rows.at(-1)!.trim() && widthOf((rows.at(-1) + piece).trimEnd()) > length) rows.push(piece);
    else rows[rows.length - 1] += piece;
  }
  // The first character of the indent keeps Pele from trimming the second.
  return rows.map((row, i) => (i ? '\u200b\u2003' : '') + row.trimEnd());
}

/** Pele never wraps a member, so a long one is given to it as several. */
export function wrapMembers({ classes }: ClassModel, length: number): void {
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
