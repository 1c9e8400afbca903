/** Colours Pele's drawings, in place. */
import type { Scheme, Theme } from '../../shared/types.js';
import { whenIdle } from '../../shared/async/waiting.js';
import type { Context } from '../../shared/context.js';
import type { Header } from '../header.js';
import type { Ruler } from '../legibility/ruler.js';
import { themeProperty } from '../markup/names.js';
import type { OwnTheme } from '../mend/types.js';
import {
  loadLegibility,
  mayBeFaintInLight,
  mayHaveColors,
  needsLegibilityAtOnce,
} from '../loading/optional-code.js';
import { peleProperties } from './render.js';

export const MONO = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';

let legibility: Awaited<ReturnType<typeof loadLegibility>> | undefined;

export async function loadLegibilityFor(header: Header, scheme: Scheme, context: Context): Promise<void> {
  if (!legibility && needsLegibilityAtOnce(header, context.settings.mermaid, scheme === 'dark'))
    legibility = await loadLegibility();
}

/** Returns the function that gives a drawing the colours of a theme. */
export function recolouring(
  svg: SVGSVGElement,
  header: Header,
  ownTheme: OwnTheme | undefined,
  ruler: Ruler | undefined,
  context: Context,
): (theme: Theme) => void {
  const site = context.settings.mermaid;
  let painted = '';
  let latest: Theme;
  let adjust: ((colors: Theme['colors']) => void) | undefined;
  const keepLegible = (): void =>
    (adjust ??= legibility?.keepLegible(
      svg,
      header.text,
      mayBeFaintInLight(header, site),
      ruler,
      context.parseColor,
    ))?.(latest.colors);
  const hasColors = mayHaveColors(header, site);
  if (hasColors && !legibility) {
    whenIdle(200)
      .then(() => loadLegibilityFor(header, 'dark', context))
      .then(keepLegible, () => {});
  }

  return ({ colors, ...rest }) => {
    // A diagram's own theme is in its markup, but for the background.
    const bg = ownTheme?.backdrop(colors.bg) ?? colors.bg;
    const theme = { ...rest, colors: { ...colors, ...ownTheme?.colors, bg } };
    const key = JSON.stringify(theme);
    if (key === painted) return;
    [painted, latest] = [key, theme];
    const properties = {
      ...peleProperties(theme.colors),
      [themeProperty('font')]: theme.font,
      [themeProperty('font-mono')]: MONO,
      [themeProperty('radius')]: `${theme.radius}px`,
    };
    for (const [name, value] of Object.entries(properties)) svg.style.setProperty(name, value);
    if (!hasColors) return;
    if (legibility) keepLegible();
    else if (theme.scheme === 'dark') loadLegibilityFor(header, 'dark', context).then(keepLegible, () => {});
  };
}
