import type { Deck } from './deck.js';
import { start } from './start.js';

export interface RevealPlugin {
  id: string;
  /** Takes a reveal.js 5 or 6 deck. */
  init(deck: object): Promise<void>;
  destroy(): void;
}

/** The reveal.js plug-in: list it in `plugins`. It also defines the element. */
export default function RevealMermaidDiagram(): RevealPlugin {
  let life: AbortController | undefined;
  return {
    id: 'mermaid-diagram',
    init: (deck) => start(deck as Deck, (life = new AbortController()).signal),
    destroy: () => life?.abort(),
  };
}
