/** Moves the focus round a row of buttons. True if the key was one for that. */
export function stepFocus(
  { key }: KeyboardEvent,
  buttons: HTMLElement[],
  back: string,
  forward: string,
): boolean {
  const index = buttons.findIndex((button) => button.matches(':focus'));
  const next = { [back]: index - 1, [forward]: (index + 1) % buttons.length, Home: 0, End: -1 }[key];
  if (next !== undefined) buttons.at(next)?.focus({ preventScroll: true });
  return next !== undefined;
}

/** Leaves a toolbar one tab stop: the button that last had the focus, or else the first. */
export function keepTabStop(root: ShadowRoot, focused?: HTMLElement): void {
  const buttons = [...root.querySelectorAll<HTMLElement>('[part=toolbar] > button')];
  const stop = focused ?? buttons[0];
  for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
}
