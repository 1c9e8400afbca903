import type { Step } from './plan.js';

/** An attribute, not a style: a copy of the drawing outside the shadow root is then whole. */
export const COVERED = 'data-covered';
const FADE = { duration: 250, easing: 'ease-out' };

/** Shows the first `step` steps and hides the rest. */
export function cover(plan: Step[], step: number): void {
  const fades = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  plan.forEach(({ elements }, index) => {
    for (const element of elements) {
      if (index >= step) element.toggleAttribute(COVERED, true);
      else if (element.hasAttribute(COVERED)) {
        element.removeAttribute(COVERED);
        if (fades) element.animate([{ opacity: 0, offset: 0 }], FADE);
      }
    }
  });
}
