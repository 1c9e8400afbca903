import type { Platform } from '../platform.js';

/** The fonts that browsers mean by a generic family. Other programs often mean a wider one. */
const USUAL: Record<string, string[]> = {
  'sans-serif': ['Arial', 'Helvetica', 'Roboto', '"DejaVu Sans"', '"Noto Sans"'],
  serif: ['"Times New Roman"', 'Times', '"DejaVu Serif"', '"Noto Serif"'],
  monospace: ['Consolas', 'Menlo', '"Courier New"', '"DejaVu Sans Mono"'],
};
const GENERIC = /(?<=^|, )(serif|sans-serif|monospace)(?=,|$)/;

const families = new Map<string, string>();

function fontMeantBy(generic: string, platform: Platform): string | undefined {
  const context = platform.createContext();
  if (!context) return USUAL[generic]![0];
  const shapeOf = (family: string): string => {
    context.font = `100px ${family}`;
    const { width, fontBoundingBoxAscent } = context.measureText('Hamburgefonstiv 0123');
    return `${width} ${fontBoundingBoxAscent}`;
  };
  const other = generic === 'serif' ? 'monospace' : 'serif';
  return USUAL[generic]!.find((name) => shapeOf(`${name}, ${other}`) === shapeOf(generic));
}

/** A family list that names the font that the text was measured in, and ends in a generic family. */
export function familyOf({ fontFamily }: CSSStyleDeclaration, platform: Platform): string {
  if (!families.has(fontFamily)) {
    const last = fontFamily === 'math' ? 'serif' : 'sans-serif';
    const list = GENERIC.test(fontFamily) ? fontFamily : `${fontFamily}, ${last}`;
    const named = list.replace(GENERIC, (generic) => {
      const font = fontMeantBy(generic, platform);
      return font && !list.includes(font) ? `${font}, ${generic}` : generic;
    });
    families.set(fontFamily, named);
  }
  return families.get(fontFamily)!;
}
