export type States = Pick<Set<string>, 'add' | 'delete' | 'has'>;

/** The element's `:state()`s, or a plain set where the browser has none. */
export function statesOf(host: HTMLElement): States {
  try {
    // Chrome before 125 refuses a name that does not start with two dashes.
    const { states } = host.attachInternals();
    states.add('idle');
    return states;
  } catch {
    return new Set();
  }
}
