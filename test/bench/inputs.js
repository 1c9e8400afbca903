import { tag } from '../support/test.js';

export const MERMAID = '/node_modules/mermaid/dist/mermaid.esm.min.mjs';
export const MERMAID_13 = '/node_modules/mermaid-13/dist/mermaid.esm.min.mjs';
export const PELE = '/node_modules/pele/dist/esm/lazy.js';

/** A phone's column and window, in pixels, and how many times slower its processor is. */
export const PHONE = { width: 358, viewport: { width: 390, height: 844 }, slowdown: 4 };

export const SIX_PARTICIPANTS = `sequenceDiagram
  participant Reader
  participant Browser
  participant Gateway as API gateway
  participant Orders as Order service
  participant Bank as Payment provider
  participant Mail as Mail service
  Reader->>Browser: Confirm the order
  Browser->>Gateway: Send the basket and the address
  Gateway->>Orders: Create an order
  Orders->>Bank: Reserve the amount
  Bank-->>Orders: Reserved
  Orders->>Mail: Send a confirmation
  Orders-->>Browser: The order's number`;

export const FLOWCHART = `flowchart TD
  cart[Cart] --> pay{Paid?}
  pay -->|yes| pack[Pack the order]
  pay -->|no| remind[Send a reminder]
  pack --> ship([Ship])`;

/** The six types that real documents have most of, each with `style` lines where it takes them. */
export const COMMONEST = {
  flowchart: `${FLOWCHART}\n  style ship fill:#d3f9d8,stroke:#2b8a3e\n  classDef late fill:#ffe3e3\n  class remind late`,
  sequence: 'sequenceDiagram\n  Shop->>Bank: Reserve\n  rect rgb(230, 240, 255)\n  Bank-->>Shop: Done\n  end',
  state: 'stateDiagram-v2\n  [*] --> Open\n  Open --> Paid: pay\n  Paid --> [*]\n  style Paid fill:#d3f9d8',
  class: 'classDiagram\n  Order <|-- Rush\n  Order : +total() int\n  style Rush fill:#ffe3e3',
  er: 'erDiagram\n  SHOP ||--o{ ORDER : takes\n  ORDER {\n    int total\n  }\n  style ORDER fill:#d3f9d8',
  architecture:
    'architecture-beta\n  service web(server)[Web]\n  service db(database)[Orders]\n  web:R --> L:db',
};

/** A tree in which every tenth node also links back to an earlier one. */
export function graphOf(nodes) {
  const lines = Array.from({ length: nodes - 1 }, (_, i) => {
    const edge = `n${Math.floor(i / 3)} --> n${i + 1}[Step ${i + 1}]`;
    return i % 10 === 9 ? `${edge}\nn${i - 4} -.-> n${i + 1}` : edge;
  });
  return `flowchart LR\n${lines.join('\n')}`;
}

export const PARAGRAPH = `<p>${'Some words of an article stand between one diagram and the next. '.repeat(6)}</p>`;

/** An article with `count` diagrams, taken from `sources` in turn. */
export function article(sources, count, write = tag) {
  return `<h1>An article</h1>${Array.from({ length: count }, (_, i) => PARAGRAPH + write(sources[i % sources.length])).join('')}${PARAGRAPH.repeat(6)}`;
}
