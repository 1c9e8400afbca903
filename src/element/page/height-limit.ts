const TALL = 100_000;

/** The greatest height that the page leaves a drawing, in pixels on screen. It is found by asking for far too much. */
export function heightLimit({ shadowRoot }: Element): number {
  const stage = shadowRoot!.querySelector<HTMLElement>('div.stage')!;
  // On an upright screen, fullscreen is read by moving down the diagram.
  if (stage.closest('dialog')) return innerWidth > innerHeight ? stage.clientHeight : Infinity;
  const { height } = stage.style;
  stage.style.height = `${TALL}px`;
  const granted = stage.clientHeight;
  stage.style.height = height;
  return granted && granted < TALL
    ? granted / +getComputedStyle(stage).getPropertyValue('--_unit')
    : Infinity;
}
