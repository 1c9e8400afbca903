/** Colours Pele's drawings, in place. */
import type { Scheme, Theme } from '../../shared/types.js';
import { whenIdle } from '../../shared/async/waiting.js';
import type { Header } from '../header.js';
import type { Ruler } from '../legibility/ruler.js';
import type { Look } from '../mend/types.js';
import { loadLegibility, mayBeFaintInLight, mayHaveColors, mayHaveLook } from '../loading/optional-code.js';
import { peleProperties } from './render.js';

export const MONO = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';

let legibility: Awaited<ReturnType<typeof loadLegibility>> | undefined;

/** On a light page most fixed colours need no mending, so there the picture does not wait for the means. */
export async function loadLegibilityFor(header: Header, scheme: Scheme): Promise<void> {
  if (
    !legibility &&
    mayHaveColors(header) &&
    (scheme === 'dark' || mayBeFaintInLight(header) || mayHaveLook(header))
  )
    legibility = await loadLegibility();
}

export function recolouring(
  svg: SVGSVGElement,
  header: Header,
  look?: Look,
  ruler?: Ruler,
): (theme: Theme) => void {
  let painted = '';
  let latest: Theme;
  let mend: ((colors: Theme['colors']) => void) | undefined;
  const keepLegible = (): void =>
    (mend ??= legibility?.keepLegible(svg, header.text, mayBeFaintInLight(header), ruler))?.(latest.colors);
  const hasColors = mayHaveColors(header);
  if (hasColors && !legibility) {
    whenIdle(200)
      .then(() => loadLegibilityFor(header, 'dark'))
      .then(keepLegible, () => {});
  }

  return ({ colors, ...rest }) => {
    // A diagram's own theme is in its markup, but for the background.
    const bg = look?.backdrop(colors.bg) ?? colors.bg;
    const theme = { ...rest, colors: { ...colors, ...look?.colors, bg } };
    const key = JSON.stringify(theme);
    if (key === painted) return;
    [painted, latest] = [key, theme];
    const properties = {
      ...peleProperties(theme.colors),
      '--pele-font': theme.font,
      '--pele-font-mono': MONO,
      '--pele-radius': `${theme.radius}px`,
    };
    for (const [name, value] of Object.entries(properties)) svg.style.setProperty(name, value);
    if (!hasColors) return;
    if (legibility) keepLegible();
    else if (theme.scheme === 'dark') loadLegibilityFor(header, 'dark').then(keepLegible, () => {});
  };
}
