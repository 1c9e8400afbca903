import type { ReactiveController, ReactiveElement } from 'lit';

/** How far ahead of the viewport a diagram is drawn. `scrollMargin` does the same inside scrolling boxes. */
const AHEAD = 600;

const waiting = new WeakMap<Element, () => void>();
let observer: IntersectionObserver | undefined;

function sharedObserver(): IntersectionObserver {
  const options = { rootMargin: `${AHEAD}px`, scrollMargin: `${AHEAD}px` };
  return (observer ??= new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) waiting.get(target)?.();
  }, options));
}

/** Pixels between the element and the viewport. What is not displayed is farthest of all. */
export function distanceFromViewport(element: Element): number {
  const { top, bottom, width } = element.getBoundingClientRect();
  return width ? Math.max(0, top - innerHeight, -bottom) : Number.MAX_SAFE_INTEGER;
}

export function isNear(element: Element): boolean {
  return (element.getClientRects()[0]?.top ?? Infinity) < innerHeight + AHEAD;
}

/** Reports, once for each connection, that the element has come near the viewport. */
export class VisibilityController implements ReactiveController {
  #host: ReactiveElement;

  constructor(host: ReactiveElement, onNear: () => void) {
    (this.#host = host).addController(this);
    waiting.set(host, () => {
      this.hostDisconnected();
      onNear();
    });
  }

  hostConnected(): void {
    sharedObserver().observe(this.#host);
  }

  hostDisconnected(): void {
    observer?.unobserve(this.#host);
  }
}
