import type { Shell } from '../shell.js';
import { t } from './strings.js';

/** A diagram's accessible name. */
export function accessibleName({ host, drawing }: Shell): string {
  const { title, type } = drawing ?? {};
  const kind = type?.replace(/(?<=[a-z])[A-Z]/g, ' $&').replace(/^./, (initial) => initial.toUpperCase());
  return host.alt || title || (kind ? t('typedDiagram', { type: kind }) : t('diagram'));
}
