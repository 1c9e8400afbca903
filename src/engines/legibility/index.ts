import { parseColor } from '../../shared/color.js';
import type { Colors } from '../../shared/types.js';
import { offstage } from '../offstage.js';
import { authoredColors } from './authored.js';
import { mendMarkers } from './markers.js';
import { Mender } from './mend.js';
import { survey, type Survey } from './survey.js';

/**
 * Keeps a drawing readable where its author's fixed colours meet the theme's. The function that it
 * returns is called after each change of theme, and first takes back what it did for the last one.
 */
export function keepLegible(svg: SVGSVGElement, text: string): (colors: Pick<Colors, 'bg' | 'fg'>) => void {
  const authored = authoredColors(text);
  let surveyed: Survey | undefined;
  let undo: (() => void)[] = [];

  function mend(colors: Pick<Colors, 'bg' | 'fg'>): void {
    // A hidden frame lays nothing out; the next change of theme tries again.
    surveyed ??= svg.getBoundingClientRect().width ? survey(svg) : undefined;
    const changes = surveyed ? new Mender(svg, authored, colors).changes(surveyed) : [];
    undo = changes.map(({ element: { style }, channel }) => {
      const before = [style.getPropertyValue(channel), style.getPropertyPriority(channel)] as const;
      return () => style.setProperty(channel, ...before);
    });
    for (const { element, channel, color } of changes) element.style.setProperty(channel, color, 'important');
    mendMarkers(svg, changes, parseColor(colors.bg)!);
  }

  return (colors) => {
    for (const restore of undo) restore();
    if (surveyed && svg.isConnected) mend(colors);
    else offstage(svg, () => mend(colors));
  };
}
