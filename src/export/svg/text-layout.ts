/** Measures a standalone SVG's text on a canvas, since the SVG is in no page. */
import { numberOf } from '../../shared/shapes/matrix.js';
import { RIGHT_TO_LEFT } from './direction.js';

export interface PlacedRun {
  run: Element;
  /** The left end of the run's baseline. */
  x: number;
  y: number;
  width: number;
}

export function setFont(
  context: CanvasRenderingContext2D,
  run: Element,
  size = numberOf(run, 'font-size'),
): void {
  const family = run.closest('[font-family]')!.getAttribute('font-family');
  const weight = numberOf(run, 'font-weight', 400);
  context.font = `${run.getAttribute('font-style') ?? ''} ${weight} ${size}px ${family}`;
  context.letterSpacing = `${numberOf(run, 'letter-spacing')}px`;
  // Unhinted, as SVG text is, so that widths do not depend on the scale.
  context.textRendering = 'geometricPrecision';
}

export function layOutRuns(context: CanvasRenderingContext2D, text: Element): PlacedRun[] {
  const rtl = text.getAttribute('direction') === 'rtl';
  const runs = [...(text.children.length ? text.children : [text])].map((run) => {
    setFont(context, run);
    return { run, width: context.measureText(run.textContent).width };
  });
  const total = runs.reduce((sum, { run, width }) => sum + width + numberOf(run, 'dx'), 0);
  const anchor = text.getAttribute('text-anchor');
  let x = numberOf(text, 'x') - (anchor === 'middle' ? total / 2 : (anchor === 'end') !== rtl ? total : 0);
  let y = numberOf(text, 'y');

  const readsLeftwards = rtl || (RIGHT_TO_LEFT.test(text.textContent) && !/[a-z]/i.test(text.textContent));
  return (readsLeftwards ? runs.reverse() : runs).map(({ run, width }) => {
    x += numberOf(run, 'dx') + width;
    y += numberOf(run, 'dy');
    return { run, x: x - width, y, width };
  });
}
