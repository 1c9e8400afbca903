const CONTROLS = /\b(zoom|fullscreen|png|svg|copy|source|find|fold|none)\b/g;

/** The controls that a `controls` value names, or `null` if it names none, which means all. */
export function listed(controls: string | null): string[] | null {
  return String(controls).toLowerCase().match(CONTROLS);
}

export function hasToolbar(controls: string | null): boolean {
  return listed(controls)?.some((name) => name !== 'none') ?? true;
}
