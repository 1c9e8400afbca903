/** What Pele paints with. The root's `style` sets each of these from a property that a page may set. */
export const PAINT = {
  background: 'var(--_bg)',
  text: 'var(--_fg)',
  muted: 'var(--_m)',
  line: 'var(--_l)',
  surface: 'var(--_s)',
  surfaceAlt: 'var(--_a)',
  border: 'var(--_b)',
  accent: 'var(--_c)',
};
