import type { Shell } from '../../shared/shell.js';

/** False while another drawing is on its way. Code that was fetched for a preview would hold up Mermaid's download. */
export const isSettled = ({ host }: Shell): boolean => host.status !== 'loading' || host.streaming;
