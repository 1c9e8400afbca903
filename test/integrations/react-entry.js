/** React has no browser build of its own, so the specs bundle this. */
export { createElement } from 'react';
export { flushSync } from 'react-dom';
export { createRoot, hydrateRoot } from 'react-dom/client';
