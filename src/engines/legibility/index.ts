import { parseColor, schemeOf } from '../../shared/color.js';
import type { Colors } from '../../shared/types.js';
import { authoredColors } from './authored.js';
import { mendMarkers } from './markers.js';
import { Mender, type Change } from './mend.js';
import { pageRuler } from './ruler.js';
import { survey, type Survey } from './survey.js';

/**
 * Keeps a drawing readable where its author's fixed colours meet the theme's. The function that it
 * returns is called after each change of theme, and first takes back what it did for the last one.
 */
export function keepLegible(
  svg: SVGSVGElement,
  text: string,
  inLightToo = true,
  ruler = pageRuler,
): (colors: Pick<Colors, 'bg' | 'fg'>) => void {
  const authored = authoredColors(text);
  let surveyed: Survey | undefined;
  const undo: (() => void)[] = [];

  function apply(changes: Change[]): void {
    for (const [{ style }, property, value] of changes) {
      const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
      undo.push(() => style.setProperty(property, ...before));
      style.setProperty(property, value, 'important');
    }
  }

  function mend(colors: Pick<Colors, 'bg' | 'fg'>): void {
    // A hidden frame lays nothing out; the next change of theme tries again.
    surveyed ??= ruler.boxOf(svg).width ? survey(svg, ruler) : undefined;
    if (!surveyed) return;
    const mender = new Mender(svg, authored, colors, ruler);
    apply(surveyed.fills.flatMap((element) => mender.fill(element)));
    const changes = [
      ...surveyed.strokes.flatMap((mark) => mender.stroke(mark)),
      ...surveyed.texts.flatMap((mark) => mender.text(mark)),
    ];
    apply(changes);
    mendMarkers(svg, changes, parseColor(colors.bg)!, ruler);
  }

  return (colors) => {
    while (undo.length) undo.pop()!();
    if (!inLightToo && schemeOf(parseColor(colors.bg)!) === 'light') return;
    ruler.hold(svg, !!surveyed, () => mend(colors));
  };
}
