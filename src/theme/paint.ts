import { contrast, mix, over, parseColor, schemeOf, WHITE, type Rgba } from '../shared/color.js';
import { ancestors } from '../shared/dom/ancestors.js';
import { plainPage, type Paint } from './derive.js';

/** Below this ratio, the text cannot really be on the background that was found. */
const UNREADABLE = 2;

/** The mean of a gradient's stops. */
function gradientColor(image: string): Rgba | undefined {
  const stops = image.match(/\b(?:rgba?|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/g)?.flatMap((stop) => {
    const color = parseColor(stop);
    return color ? [color] : [];
  });
  if (!stops?.length) return undefined;
  const alpha = stops.reduce((sum, stop) => sum + stop[3], 0) / stops.length;
  const [r, g, b] = stops.reduce((mean, stop, i) => mix(mean, stop, 1 / (i + 1)));
  return [r, g, b, alpha];
}

/** What a browser paints under a page with no background. */
function canvasColor(root: Element): Rgba {
  const declared = getComputedStyle(root).colorScheme;
  const schemes =
    declared === 'normal'
      ? (root.querySelector('head > meta[name=color-scheme]')?.getAttribute('content') ?? '')
      : declared;
  const dark =
    schemes.includes('dark') &&
    (!schemes.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches);
  return dark ? [18, 18, 18, 1] : WHITE;
}

export function readPaint(element: Element): Paint {
  const { documentElement } = element.ownerDocument;
  const text = getComputedStyle(element).color;
  const layers: Rgba[] = [];
  let painter: CSSStyleDeclaration | undefined;

  for (const box of [element, ...ancestors(element)]) {
    const style = getComputedStyle(box);
    const own = [gradientColor(style.backgroundImage), parseColor(style.backgroundColor)];
    layers.push(...own.filter((color) => color !== undefined));
    if (own.some((color) => color?.[3] === 1)) painter = style;
    if (painter) break;
  }

  const bg = layers.reduceRight(
    (below, layer) => over(layer, below),
    painter ? WHITE : canvasColor(documentElement),
  );
  const fg = over(parseColor(text) ?? plainPage(schemeOf(bg)).fg, bg);
  if (contrast(fg, bg) >= UNREADABLE) return { bg, fg };

  // Either a picture or a sibling paints the real background (a slide, a hero), and the text was
  // coloured for it; or a box was given a background and nobody coloured its text.
  const textKnowsBetter = painter
    ? painter.color !== text || painter.backgroundImage.includes('url(')
    : schemeOf(fg) === 'light' && schemeOf(bg) === 'light';
  return textKnowsBetter
    ? { bg: plainPage(schemeOf(fg) === 'dark' ? 'light' : 'dark').bg, fg }
    : { bg, fg: plainPage(schemeOf(bg)).fg };
}
