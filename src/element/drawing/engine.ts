/**
 * What every first picture needs. The build makes one chunk of it, and only `loadEngine` imports it lazily:
 * a second way in would cost the bundler's helpers, and a request for them.
 */
export { readHeader } from '../../engines/header.js';
export { Picture } from '../frame/picture/index.js';
export { attemptDrawing } from './attempts.js';
