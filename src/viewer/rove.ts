/** Moves the focus round a row of buttons. True if the key was one for that. */
export function rove({ key }: KeyboardEvent, buttons: HTMLElement[], back: string, forward: string): boolean {
  const index = buttons.findIndex((button) => button.matches(':focus'));
  const next = { [back]: index - 1, [forward]: (index + 1) % buttons.length, Home: 0, End: -1 }[key];
  if (next !== undefined) buttons.at(next)?.focus({ preventScroll: true });
  return next !== undefined;
}
