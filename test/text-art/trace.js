/** Follows the lines of Unicode text art, and says what they join. */
import { armsOf, isDrawn, OPPOSITE, Sheet, squeezed, WAYS } from './sheet.js';

const POINTING = { u: '▲△', r: '►▷', d: '▼▽', l: '◄◁' };
const BLUNT = '◆◇○×';
const isWithin = ({ left, top, right, bottom }, x, y) => x >= left && x <= right && y >= top && y <= bottom;
const isOnBorder = (box, x, y) =>
  isWithin(box, x, y) && (x === box.left || x === box.right || y === box.top || y === box.bottom);

/** The words of the row that run through a cell. */
function phraseAt(sheet, x, y) {
  const isWord = (at) => sheet.at(at, y) !== ' ' && !isDrawn(sheet.at(at, y));
  const goesOn = (at, step) => isWord(at) || (sheet.at(at, y) === ' ' && isWord(at + step));
  if (!isWord(x) && !(isWord(x - 1) && isWord(x + 1))) return '';
  let [left, right] = [x, x];
  while (goesOn(left - 1, -1)) left--;
  while (goesOn(right + 1, 1)) right++;
  return sheet.text(left, y, right, y);
}

/** Every end of a line: a mark that touches a box, or a stub in a box's border. */
function endsOf(sheet, boxes) {
  const ends = new Map();
  for (const box of boxes) {
    for (let y = box.top; y <= box.bottom; y++) {
      for (let x = box.left; x <= box.right; x++) {
        if (!isOnBorder(box, x, y)) continue;
        const outwards = [
          y === box.top && 'u',
          y === box.bottom && 'd',
          x === box.left && 'l',
          x === box.right && 'r',
        ].filter(Boolean);
        if (outwards.length === 2) continue;
        for (const way of box.isFrame ? [outwards[0], OPPOSITE[outwards[0]]] : outwards) {
          const next = sheet.at(x + WAYS[way][0], y + WAYS[way][1]);
          const mark = next && (POINTING[OPPOSITE[way]] + BLUNT).includes(next) ? next : undefined;
          const own = armsOf(sheet.at(x, y));
          const isBare = box.left === box.right || (box.isFrame && !own && y === box.top);
          const isStub = isBare ? armsOf(next).includes(OPPOSITE[way]) : own.length > 2 && own.includes(way);
          const isPassing = own.length === 2 && own.includes(way);
          if (!isPassing && (mark || isStub)) ends.set(`${x},${y},${way}`, { box, x, y, way, mark });
        }
      }
    }
  }
  return ends;
}

/** The other ends that can be reached from one, with the words that lie on the way to each. */
function follow(sheet, ends, solids, start) {
  const reached = [];
  const seen = new Set();
  const queue = [[start.x, start.y, start.way, '']];
  for (let [x, y, way, words] of queue) {
    for (let blanks = 0; blanks < 2;) {
      [x, y] = [x + WAYS[way][0], y + WAYS[way][1]];
      const end = ends.get(`${x},${y},${OPPOSITE[way]}`);
      if (end) reached.push({ end, words });
      if (end || solids.some((box) => isWithin(box, x, y))) break;
      const [glyph, arms] = [sheet.at(x, y), armsOf(sheet.at(x, y))];
      if (arms.includes(OPPOSITE[way])) {
        if (!seen.has(`${x},${y}`))
          for (const arm of arms.replace(OPPOSITE[way], '')) queue.push([x, y, arm, words]);
        seen.add(`${x},${y}`);
        break;
      }
      // A line goes on under one that crosses it at a right angle, and through its label.
      if (arms.length > 2 || (arms && arms !== 'ud' && arms !== 'lr')) break;
      if (arms || isDrawn(glyph)) continue;
      const text = WAYS[way][0] ? glyph : phraseAt(sheet, x, y);
      blanks = /^ ?$/.test(text) && glyph !== '' ? blanks + (WAYS[way][0] ? 1 : 2) : 0;
      const part = WAYS[way][0] ? text : ` ${text} `;
      words = way === 'l' || way === 'u' ? part + words : words + part;
    }
  }
  return reached;
}

/** The edges among boxes, as `{ ends: [{ box, mark }, { box, mark }], words }`, and what could not be read. */
export function traceBoxes(art) {
  const sheet = new Sheet(art);
  const boxes = sheet.boxes();
  const solids = boxes.filter(({ isFrame }) => !isFrame);
  sheet.rows.forEach((row, y) =>
    row.forEach((text, x) => {
      if (/^[●◉]$/.test(text) && !solids.some((box) => isWithin(box, x, y)))
        [boxes, solids].forEach((list) => list.push({ left: x, right: x, top: y, bottom: y, text }));
    }),
  );
  const ends = endsOf(sheet, boxes);
  const [edges, faults, done] = [[], [], new Set()];
  for (const start of ends.values()) {
    if (done.has(start)) continue;
    const all = [start, ...follow(sheet, ends, solids, start).map(({ end }) => end)];
    all.forEach((end) => done.add(end));
    // Lines that are joined must have one end in common, or no reader could pair their ends.
    const hub =
      all.length === 2
        ? start
        : all.find(
            (end) => all.length > 2 && all.every((other) => other === end || other.way === OPPOSITE[end.way]),
          );
    if (!hub) faults.push(`a line with ${all.length} ends, at row ${start.y + 1}, column ${start.x + 1}`);
    else
      for (const { end, words } of follow(sheet, ends, solids, hub)) edges.push({ ends: [hub, end], words });
  }
  return { boxes, edges, faults };
}

/** The messages of a sequence diagram, from the top, between the boxes that head their lifelines. */
export function traceMessages(art) {
  const sheet = new Sheet(art);
  const solids = sheet.boxes().filter(({ isFrame }) => !isFrame);
  const heads = solids.filter(({ top }) => top === solids[0].top);
  const lifelines = new Map(heads.map((box) => [sheet.rows[box.bottom].indexOf('┬', box.left), box]));
  const foot = solids.find(({ left, top }) => top > heads[0].bottom && sheet.at(left + 1, top) === '─')?.top;
  const endAt = (x, y, step) => {
    const mark = armsOf(sheet.at(x, y)) ? undefined : sheet.at(x, y);
    return { box: lifelines.get(x + step), mark };
  };
  const edges = [];
  let since = heads[0].bottom + 1;
  for (let y = since; y < (foot ?? sheet.rows.length); y++) {
    const row = sheet.rows[y].map((cell) => cell[0] ?? ' ').join('');
    const { index: x, 0: run } = /(?:(?<=[├┣])|[◄<×])[─╌]+[►>×┐]?/.exec(row) ?? {};
    if (!run) continue;
    const [last, top] = [x + run.length - 1, y];
    const isLoop = run.endsWith('┐');
    if (isLoop) while (y < sheet.rows.length && sheet.at(last, y) !== '┘') y++;
    const ends = [endAt(x, top, -1), isLoop ? endAt(x, y, -1) : endAt(last, y, 1)];
    const words = isLoop ? sheet.text(last + 1, top, Infinity, y) : sheet.text(x, since, last, y - 1);
    edges.push({ ends, words });
    since = y + 1;
  }
  return { boxes: heads, edges, faults: [] };
}

/** For each commit of a git graph, from the top: its row's words, and the commits that its lines lead back to. */
export function traceCommits(art) {
  const sheet = new Sheet(art);
  const commits = sheet.rows.flatMap((row, y) => {
    const x = row.findIndex((cell) => /^[●◉■×]$/.test(cell));
    return x < 0 ? [] : { x, y, words: squeezed(sheet.text(x + 1, y, Infinity, y)) };
  });
  const back = (x, y, way) => {
    for (;;) {
      [x, y] = [x + WAYS[way][0], y + WAYS[way][1]];
      const commit = commits.findIndex((other) => other.x === x && other.y === y);
      const arms = armsOf(sheet.at(x, y));
      if (commit >= 0 || !isDrawn(sheet.at(x, y))) return commit < 0 ? [] : commit;
      if (arms.includes(OPPOSITE[way])) way = arms.includes('u') ? 'u' : arms.replace(OPPOSITE[way], '')[0];
    }
  };
  return commits.map(({ x, y, words }) => ({
    words,
    parents: ['u', sheet.at(x + 1, y) === '◄' && 'r', sheet.at(x - 1, y) === '►' && 'l']
      .filter(Boolean)
      .flatMap((way) => back(x, y, way)),
  }));
}
