/**
 * Starts the download that every drawing needs, if the page opens with a diagram. The entry imports this first,
 * since running the rest of it and upgrading the tags take a phone as long as a round trip. What depends on the
 * site's settings is fetched later, as they may not be set yet.
 */
import { isNear } from '../page/visibility-controller.js';
import { fetchEngine } from './load-engine.js';

const first = globalThis.document?.querySelector('mermaid-diagram:not(:defined, :empty)');
if (first && isNear(first)) fetchEngine();
