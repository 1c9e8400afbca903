/** The code that watches the page. It is fetched after the first picture, as there is nothing to change before. */
export { recheck, watch as watchTheme } from '../../theme/watch.js';
export { LayoutWatcher } from './layout-watcher.js';
