export { captionOnTop } from './frame.js';
