import type { Step } from './plan.js';

/** An attribute, not a style: a copy of the drawing outside the shadow root is then whole. */
const COVERED = 'data-covered';
const FADE = { duration: 250, easing: 'ease-out' };

const elementsOf = ({ pieces }: Step): SVGElement[] => pieces.flatMap(({ elements }) => elements);

function fadeIn(elements: SVGElement[]): void {
  if (!elements.length || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const fades = elements.map((element) => element.animate([{ opacity: 0, offset: 0 }], FADE));
  // Paper would get the fade as far as it had come.
  const finish = (): void => fades.forEach((fade) => fade.finish());
  addEventListener('beforeprint', finish);
  void Promise.allSettled(fades.map(({ finished }) => finished)).then(() =>
    removeEventListener('beforeprint', finish),
  );
}

/** Shows the first `step` steps and hides the rest. */
export function cover(plan: Step[], step: number): void {
  const uncovered = plan
    .slice(0, step)
    .flatMap(elementsOf)
    .filter((element) => element.hasAttribute(COVERED));
  plan.forEach((each, index) => {
    for (const element of elementsOf(each)) element.toggleAttribute(COVERED, index >= step);
  });
  fadeIn(uncovered);
}
