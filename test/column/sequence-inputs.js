/** Sequence diagrams that are too wide for a phone. */
import fc from 'fast-check';
import { readDiagrams } from '../corpus/read.js';
import { runs } from '../properties/support.js';

const NAMES = [
  'Till',
  'Stock room',
  'Regional distribution centre',
  'PaymentAuthorisationGateway',
  'loyalty_points_ledger',
  '配送センターの受付',
  'מחסן ראשי',
  'Two<br>lines',
];
const TEXTS = [
  'ok',
  'Ask for the price',
  'Send the whole of the order again, with the new delivery address and a note for the driver',
  'reserveStockForOrder(orderNumber, warehouseCode)',
  'First line<br>and a second, longer line',
  '在庫を確認してから注文を確定します',
  'בדיקת המלאי לפני אישור ההזמנה של הלקוח',
];
const SHAPES = ['participant', 'actor', 'boundary', 'control', 'entity', 'database', 'queue', 'collections'];
const ARROWS = ['->', '-->', '->>', '-->>', '<<->>', '-x', '--)', '-|\\', '/|-', '->>()', '()->>()', '->>+'];
const FRAMES = [['loop'], ['opt'], ['break'], ['alt', 'else'], ['par', 'and'], ['critical', 'option']];
const SETTINGS = [
  {},
  {},
  { wrap: true },
  { mirrorActors: false },
  { rightAngles: true, messageAlign: 'left' },
];

const pick = (list) => fc.constantFrom(...list);
const text = pick(TEXTS);

function statements(ids, depth) {
  const id = pick(ids);
  const message = fc
    .tuple(id, pick(ARROWS), id, text)
    .map(([a, arrow, b, words]) => `${a}${arrow}${b}: ${words}`);
  const place = fc.oneof(
    fc.tuple(pick(['left of', 'right of', 'over']), id).map((parts) => parts.join(' ')),
    fc.tuple(id, id).map((pair) => `over ${pair}`),
  );
  const kinds = [message, message, fc.tuple(place, text).map(([where, words]) => `Note ${where}: ${words}`)];
  if (depth) {
    const inner = statements(ids, depth - 1);
    kinds.push(
      inner.map((body) => `rect rgb(255, 240, 200)\n${body}\nend`),
      fc
        .tuple(pick(FRAMES), text, inner, inner)
        .map(([[opener, divider], words, first, second]) =>
          [`${opener} ${words}`, first, ...(divider ? [`${divider} ${words}`, second] : []), 'end'].join(
            '\n',
          ),
        ),
    );
  }
  return fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'));
}

const diagram = fc
  .array(fc.tuple(pick(SHAPES), pick(NAMES)), { minLength: 4, maxLength: 9, size: 'max' })
  .chain((participants) => {
    const ids = participants.map((_, i) => `p${i}`);
    const declared = participants.map(
      ([type, name], i) => `participant p${i}@{ "type": "${type}" } as ${name}`,
    );
    return fc
      .tuple(
        pick(SETTINGS),
        fc.boolean(),
        fc.boolean(),
        pick([...ids, ...ids.map(() => '')]),
        statements(ids, 2),
      )
      .map(([sequence, isNumbered, isBoxed, creator, body]) =>
        [
          `%%{init: ${JSON.stringify({ sequence })}}%%`,
          'sequenceDiagram',
          isNumbered ? 'autonumber' : '',
          ...(isBoxed
            ? ['box Inside the shop', ...declared.slice(0, 2), 'end', ...declared.slice(2)]
            : declared),
          `p0->>p1: ${TEXTS[2]}`,
          body,
          creator && `create participant late as Night shift\n${creator}->>late: ${TEXTS[1]}`,
          creator && `destroy late\nlate-->>p0: ${TEXTS[0]}`,
        ].join('\n'),
      );
  });

/** The same for every run, unless PROPERTY_SEED is set. */
export const generated = (count) =>
  fc.sample(diagram, runs(count)).map((source) => ({ name: source, source }));

export const SAMPLES = readDiagrams().filter(
  ({ id }) => id.startsWith('sequence') && id !== 'sequence-two-parties',
);
