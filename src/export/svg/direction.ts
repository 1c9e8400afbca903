/** Which way a label reads. */

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** As `dir="auto"` decides it: by the first letter, or by a direction mark before that. */
export function readsLeftwards(text: string): boolean {
  const [first = ''] = /[\p{L}\u200e\u200f]/u.exec(text) ?? [];
  return first === '\u200f' || RIGHT_TO_LEFT.test(first);
}
