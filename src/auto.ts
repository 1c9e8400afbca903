import { enhance } from './index.js';
import { mermaid } from './integrations/mermaid-global.js';

export * from './index.js';
export default mermaid;

if (typeof window !== 'undefined') {
  const page = window as { mermaid?: { initialize?: unknown } };
  // An element with the id "mermaid" is a global too.
  if (!page.mermaid?.initialize) page.mermaid = mermaid;
  // An async script may run while the parser is inside a block.
  if (document.readyState !== 'loading') enhance();
  else document.addEventListener('readystatechange', () => enhance(), { once: true });
}
