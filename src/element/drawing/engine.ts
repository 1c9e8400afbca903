/** What every first picture needs. The build makes one chunk of it, which `loadEngine` fetches. */
export { readHeader } from '../../engines/header.js';
export { Picture } from '../frame/picture/index.js';
export { attemptDrawing } from './attempts.js';
export { requestForScreen } from './screen-request.js';
