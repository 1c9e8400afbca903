/** Graphs that need each of the narrow layouts. */
import { readSample } from '../corpus/read.js';
import { chain } from './inputs.js';

/** It is stacked on a phone, and continues on a second line at 720 px. */
export const HARVEST = `flowchart LR
  subgraph field [In the orchard]
    pick[Pick the ripe apples] --> crate[Fill the crates]
  end
  crate -->|by tractor| weigh{Heavy enough?}
  weigh -->|no| pick
  weigh -->|yes| wash[Wash and sort the fruit]
  subgraph barn [In the barn]
    wash --> press[Press the juice]
  end
  press --> bottle[Bottle and label] --> store[Rest in the cellar] --> load[Load the van] --> sell[Sell at the market]
  press -.->|pulp| compost[Compost heap]
  click sell href "#market"
  style store fill:#fde68a`;

export const FRAMED_CHAIN = `${chain(16).replace('\n', '\nsubgraph line [The night train]\n')}\nend`;

export const UNSPACED = `flowchart TD
  a --> b["ระบบตรวจสอบสินค้าคงเหลือในคลังก่อนยืนยันคำสั่งซื้อ"]
  a --> c["<b>アプリケーションサーバー</b>のメンテナンススケジュール"]
  a --> d["データベースバックアップマネージャー"]`;

export const LOOPS = `classDiagram
  direction LR
  Customer "1" --> "*" Order : places
  Order "1" *-- "1..*" OrderLine : has
  OrderLine "*" --> "1" Product : is for
  Product --> Product : replaces
  Product "*" --o "1" Catalogue : lists
  Catalogue ..> Supplier : is fed by
  Supplier <|-- Wholesaler
  Wholesaler --() Invoicing
  note for Order "Kept for ten years"`;

const SAMPLES = `flowchart-seven-leaves flowchart-org-tree flowchart-nested-groups flowchart-shapes flowchart-edge-kinds
  flowchart-thai class-subclasses er-star-schema er-veterinary state-parcel mindmap-moving-house c4-context`;

export const GRAPHS = Object.entries({
  HARVEST,
  BACKWARDS: HARVEST.replace('LR', 'RL'),
  FRAMED_CHAIN,
  UNSPACED,
  LOOPS,
  ...Object.fromEntries(SAMPLES.split(/\s+/).map((name) => [name, readSample(name)])),
});

/** `evaluate` runs a function in a page. Resolves to the faults and small labels at the widths of a phone and an article. */
export async function faultsOf(evaluate, source) {
  const { error, columns } = await evaluate(
    async (source) =>
      (await import('/test/corpus/geometry/columns.js')).inColumns(source, [{ width: 358 }, { width: 720 }]),
    source,
  );
  return error ?? columns.flatMap(({ faults, size }) => (size < 10 ? [...faults, `${size} px`] : faults));
}
