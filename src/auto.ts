import { enhance } from './integrations/existing-pages/enhance.js';
import { mermaid } from './integrations/existing-pages/mermaid-global.js';

export * from './index.js';
export default mermaid;

if (typeof window !== 'undefined') {
  const page = window as { mermaid?: { initialize?: unknown } };
  // An element with the id "mermaid" is a global too.
  if (!page.mermaid?.initialize) page.mermaid = mermaid;
  // Not sooner, so that the page's inline scripts find their blocks as they were written.
  if (document.readyState !== 'loading') enhance();
  else document.addEventListener('readystatechange', () => enhance(), { once: true });
}
