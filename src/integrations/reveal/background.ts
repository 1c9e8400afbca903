import { parseColor, toHex } from '../../shared/color.js';
import { readPaint } from '../../theme/paint.js';
import { stackOf, type Deck } from './deck.js';
import { samplePicture } from './picture.js';

const PAINT = '--_slide-paint';
const CARD = '--_slide-card';
/** reveal.js's own test of whether `data-background` names a picture. */
const PICTURE = /^(http|file|\/\/)|\.(svg|png|jpe?g|gif|bmp|webp)([?#\s]|$)/i;

interface Background {
  color?: string;
  gradient?: string;
  picture?: string;
  /** A video or a page, whose colours cannot be known. */
  moving: boolean;
  opacity: number;
}

/** Read from the attributes, since reveal.js makes its background layers only after the plug-ins. */
function declared({ dataset }: HTMLElement): Background | undefined {
  const { background = '', backgroundImage, backgroundVideo, backgroundIframe } = dataset;
  const { style } = document.createElement('i');
  if (!PICTURE.test(background)) style.background = background;
  const own = (value: string): string | undefined => (/^(|initial|none)$/.test(value) ? undefined : value);
  const found = {
    color:
      dataset.backgroundColor || own(style.backgroundColor) || (/^var\(/.test(background) ? background : ''),
    gradient: dataset.backgroundGradient || own(style.backgroundImage),
    picture: backgroundImage || (PICTURE.test(background) ? background : ''),
    moving: !!(backgroundVideo || backgroundIframe),
  };
  return Object.values(found).some(Boolean)
    ? { ...found, opacity: +(dataset.backgroundOpacity || 1) }
    : undefined;
}

/** What a stylesheet paints on the layer, which carries its slide's classes. */
function styled(layer: HTMLElement | undefined): Background | undefined {
  if (!layer) return undefined;
  const { backgroundColor, backgroundImage } = getComputedStyle(layer);
  const color = parseColor(backgroundColor)?.[3] ? backgroundColor : undefined;
  const gradient = backgroundImage.includes('gradient(') ? backgroundImage : undefined;
  return color || gradient ? { color, gradient, moving: false, opacity: 1 } : undefined;
}

const flat = (color: string): string => `linear-gradient(${color}, ${color})`;

/** Tells a slide's diagrams what is behind them. Over a busy or unknown picture they get a card. */
export async function followBackground(slide: HTMLElement, deck: Deck): Promise<void> {
  const background = [slide, stackOf(slide)]
    .map((box) => box && (declared(box) ?? styled(deck.getSlideBackground(box))))
    .find(Boolean);
  const set = (paint: string, card = false): void => {
    slide.style.setProperty(PAINT, paint);
    slide.style.setProperty(CARD, card ? 'auto' : '');
  };
  if (!background) {
    // The scroll and print views dissolve stacks, and keep their backgrounds.
    if (!slide.closest('.scroll-page, .pdf-page')) set('');
    return;
  }
  const { color, gradient, picture, moving, opacity } = background;
  const base = color || toHex(readPaint(deck.getViewportElement()).bg);
  if (!picture && !moving) return set(gradient || flat(base));

  const sample = picture && !moving ? await samplePicture(picture.trim(), base, opacity) : undefined;
  set(flat(sample ? toHex(sample.mean) : base), !(sample?.even ?? opacity <= 0.3));
}
