import { lazy } from '../../shared/async/load.js';

let engine: typeof import('./engine.js');

export const loadEngine = lazy(async () => (engine = await import('./engine.js')));

/** Only for code that runs once there is a drawing. */
export const loadedEngine = (): typeof engine => engine;

/** A failure is reported when a drawing needs the engine. */
export const fetchEngine = (): void => void loadEngine().catch(() => {});
