/** The diagrams on which each type's settings are tried: Mermaid's own examples, and what those leave out. */
import { diagramData } from '@mermaid-js/examples';
import { readHeader } from '../../dist/esm/engines/header.js';

const EXAMPLES_OF_A_TYPE = 2;

const OURS = [
  `flowchart TD
  subgraph shop [Shop]
    cart[Fill the cart with all that the week will need] -->|ok| pay{Pay}
  end
  pay --> ship["\`Ship **every** parcel before the evening is over\`"] & bill(Bill)`,
  `sequenceDiagram
  actor Ann
  participant Idle
  Ann->>+Shop: Order all that the week will need, and a little more
  loop Daily
    Shop->>Shop: Pack
  end
  rect rgb(240, 240, 255)
    Note over Ann,Shop: Wait<br>and see
  end
  Shop-->>-Ann: Parcel`,
  'sequenceDiagram\n  box Team\n  participant A\n  end\n  A->>B: hi\n  B->>C: go',
  `stateDiagram-v2
  [*] --> Busy: start
  state Busy {
    Read --> Write
  }
  note right of Busy : slow
  Busy --> [*]`,
  `classDiagram
  namespace shop.orders {
    class Order { +id }
    class Empty
  }
  Order "1" --> "*" Empty : holds
  note for Order "Checked"`,
  `gantt
  title Works
  dateFormat YYYY-MM-DD
  excludes weekends
  section Wall
  Sand :done, 2030-03-04, 3d
  Prime :active, 4d
  section Door
  Paint :crit, 6d
  Hang :9d`,
  'pie title Pets\n  "Dogs": 5\n  "Cats": 3\n  "Fish": 1',
  'sankey\nWages,Rent,5\nWages,Food,3',
  'swimlane-beta LR\n  subgraph Shop\n    a[Fill the cart with all that the week will need, and a bit of what it will not] --> b & c\n  end',
  'agentflow-beta TB\n  flow desk["Desk"]\n    ask["Ask"] --> answer["Answer"]\n  end',
];

const examples = diagramData.flatMap((type) =>
  type.examples.map(({ code }) => code.replace(/^---[^]*?\n---\n/, '')),
);

/** By the name of their type. */
export const SAMPLES = new Map();
for (const source of [...OURS, ...examples]) {
  const { name } = readHeader(source).type;
  SAMPLES.set(name, [...(SAMPLES.get(name) ?? []), source].slice(0, EXAMPLES_OF_A_TYPE));
}
