/** A node's box, and the frame around a group. */
import { LEFT, RIGHT, type Stroke } from './glyphs.js';
import type { Figure, Grid } from './grid.js';
import { widest } from './words.js';

/** A figure that can be drawn larger than it needs to be. */
export interface Stretchable {
  width: number;
  height: number;
  draw(grid: Grid, x: number, y: number, width: number, height: number): void;
}

/** The name is centred. Each of the `sections` stands under a rule, as a class's members do. */
export function box(name: string[], stroke: Stroke, sections: string[][] = []): Stretchable {
  const filled = sections.filter((section) => section.length);
  const least = Math.max(name.length, 1) + filled.flat().length + filled.length + 2;
  return {
    width: Math.max(1, widest([...name, ...filled.flat()])) + 4,
    height: least,
    draw(grid, x, y, width, height) {
      const pen = { stroke, tone: stroke === 'note' ? 'muted' : 'accent', net: {} } as const;
      grid.outline(x, y, width, height, pen);
      grid.centred(x + (width >> 1), y + 1 + (filled.length ? 0 : (height - least) >> 1), name);
      let row = y + 1 + Math.max(name.length, 1);
      for (const section of filled) {
        grid.line([[x, row], [x + width - 1, row]], pen); // prettier-ignore
        grid.join([x, row], RIGHT);
        grid.join([x + width - 1, row++], LEFT);
        for (const line of section) grid.text(x + 2, row++, line);
      }
    },
  };
}

/** The columns that a frame needs for its title. */
export const titleWidth = (title: string[]): number => (title.length ? widest(title) + 2 : 0);

/** The title's first line lies on the top side, `inset` columns in, and the others hang below it. */
export function frame(title: string[], inset = 2): Stretchable {
  return {
    width: titleWidth(title) + 4,
    height: Math.max(title.length, 1) + 1,
    draw(grid, x, y, width, height) {
      grid.outline(x, y, width, height, { stroke: 'frame', tone: 'muted', net: {} });
      title.forEach((line, i) => grid.text(x + inset, y + i, ` ${line} `));
    },
  };
}

export function framed(title: string[], content: Figure): Stretchable {
  const around = frame(title);
  const least = around.height + Math.max(content.height, 1);
  return {
    width: Math.max(around.width, content.width + 4),
    height: least,
    draw(grid, x, y, width, height) {
      around.draw(grid, x, y, width, height);
      content.draw(grid, x + ((width - content.width) >> 1), y + around.height - 1 + ((height - least) >> 1));
    },
  };
}
