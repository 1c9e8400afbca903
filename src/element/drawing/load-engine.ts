import { lazy } from '../../shared/async/load.js';

export const loadEngine = lazy(() => import('./engine.js'));

/** A failure is reported when a drawing needs the engine. */
export const fetchEngine = (): void => void loadEngine().catch(() => {});
