const TEAMS = [
  'Orders',
  'Billing',
  'Search',
  'Accounts',
  'Shipping',
  'Catalog',
  'Reviews',
  'Support',
  'Fraud',
  'Stock',
];
const PARTS = ['API', 'Router', 'Queue', 'Worker', 'Cache', 'Store', 'Index', 'Audit', 'Mailer', 'Reports'];

/** A flowchart of `count` services, twenty to a team. Node `n7` is "Orders Audit". */
export function largeFlowchart(count = 200) {
  const lines = ['flowchart LR'];
  for (let first = 0; first < count; first += 20) {
    const team = first / 20;
    const name = TEAMS[team % 10] + (team < 10 ? '' : ` ${team}`);
    lines.push(`subgraph team${team}[${name}]`);
    for (let i = 0; i < 20; i++) {
      lines.push(`n${first + i}[${name} ${PARTS[i % 10]}${i < 10 ? '' : ' B'}]`);
      if (i) lines.push(`n${first + Math.floor((i - 1) / 2)} -->${i % 7 ? '' : '|sync|'} n${first + i}`);
    }
    lines.push('end');
    if (team) lines.push(`n${Math.floor((team - 1) / 3) * 20 + 16 + ((team - 1) % 3)} --> n${first}`);
  }
  return lines.join('\n');
}

/** Two small groups, `shop` and `depot`, between two plain nodes. */
export const TEAMS_FLOW = `flowchart TB
  buyer[Buyer] --> cart
  subgraph shop[Shop]
    cart[Cart] --> pay[Pay]
  end
  subgraph depot[Depot]
    pack[Pack] -->|boxed| ship[Ship]
  end
  pay --> pack
  ship --> door[Door]`;

/** Four nodes in a row, so far apart that a phone shows one at a time. */
export const FAR = `---
config: { layout: dagre, flowchart: { rankSpacing: 300 } }
---
flowchart LR
  west[West] --> hub[Hub] --> east[East] --> last[Last]`;
