/** Fetches Pele's diagram types. The entry knows them, so that a type comes in the same wave as Pele's core. */
import { lazy } from '../../shared/async/load.js';

const loadRareTypes = lazy(() => import('../pele/rare-types.js'));

/** The types that most diagrams are. Listing the others too would cost every page a kilobyte. */
const COMMON_TYPES: Record<string, () => Promise<{ default: unknown }>> = {
  flowchart: () => import('pele/diagrams/flowchart'),
  sequence: () => import('pele/diagrams/sequence'),
  state: () => import('pele/diagrams/state'),
  class: () => import('pele/diagrams/class'),
  er: () => import('pele/diagrams/er'),
  gantt: () => import('pele/diagrams/gantt'),
  architecture: () => import('pele/diagrams/architecture'),
  pie: () => import('pele/diagrams/pie'),
};

const types = new Map<string, () => Promise<unknown>>();

/** Pele's code for the type of this name, or undefined if it has none. */
export function loadPeleType(name: string): Promise<unknown> {
  const load = async (): Promise<unknown> =>
    (await (COMMON_TYPES[name] ?? (await loadRareTypes()).default[name])?.())?.default;
  return (types.get(name) ?? types.set(name, lazy(load)).get(name)!)();
}
