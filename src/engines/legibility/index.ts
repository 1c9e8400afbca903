import { schemeOf } from '../../shared/color.js';
import type { Context } from '../../shared/context.js';
import type { Colors } from '../../shared/types.js';
import { authoredColors } from './authored.js';
import { adjustMarkers } from './markers.js';
import { Adjuster, type Change } from './adjust.js';
import { pageRuler } from './ruler.js';
import { survey, type Survey } from './survey.js';

/**
 * Keeps a drawing readable where its author's fixed colours meet the theme's. The function that it
 * returns is called after each change of theme, and first takes back what it did for the last one.
 */
export function keepLegible(
  svg: SVGSVGElement,
  text: string,
  inLightToo: boolean,
  ruler = pageRuler,
  parseColor: Context['parseColor'],
): (colors: Pick<Colors, 'bg' | 'fg'>) => void {
  const authored = authoredColors(text, parseColor);
  const reader = { ...ruler, parseColor };
  let surveyed: Survey | undefined;
  const undo: (() => void)[] = [];

  function apply(changes: Change[]): void {
    for (const [{ style }, property, value] of changes) {
      const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
      undo.push(() => style.setProperty(property, ...before));
      style.setProperty(property, value, 'important');
    }
  }

  function adjust(colors: Pick<Colors, 'bg' | 'fg'>): void {
    // A hidden frame lays nothing out; the next change of theme tries again.
    surveyed ??= ruler.boxOf(svg).width ? survey(svg, ruler) : undefined;
    if (!surveyed) return;
    const adjuster = new Adjuster(svg, authored, colors, reader);
    apply(surveyed.fills.flatMap((element) => adjuster.fill(element)));
    const changes = [
      ...surveyed.strokes.flatMap((mark) => adjuster.stroke(mark)),
      ...surveyed.texts.flatMap((mark) => adjuster.text(mark)),
    ];
    apply(changes);
    adjustMarkers(svg, changes, parseColor(colors.bg)!, reader);
  }

  return (colors) => {
    while (undo.length) undo.pop()!();
    if (!inLightToo && schemeOf(parseColor(colors.bg)!) === 'light') return;
    ruler.hold(svg, !!surveyed, () => adjust(colors));
  };
}
