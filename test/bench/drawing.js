/** Measures of the work of drawing, once the code has loaded. */
import { MODULE } from '../support/site.js';
import { tag } from '../support/test.js';
import { article, FLOWCHART, graphOf, MERMAID, MERMAID_13, PELE } from './inputs.js';
import { heapAfterCollection, inTurn } from './rig.js';

/** In the page: defines `timeOne`, the time that a contestant takes to put a source there, layout included. */
async function enter([name, mermaidUrl, mermaid13Url, peleUrl]) {
  const element = (engine) => (box, source) =>
    box.appendChild(Object.assign(document.createElement('mermaid-diagram'), { source, engine })).draw();
  const bareMermaid = async (url) => {
    const { default: mermaid } = await import(url);
    mermaid.initialize({ startOnLoad: false });
    return async (box, source, i) => (box.innerHTML = (await mermaid.render(`m${i}`, source)).svg);
  };
  const ways = {
    ours: () => element('auto'),
    oursWithMermaid: () => element('mermaid'),
    async pele() {
      const { renderAsync } = await import(peleUrl);
      return async (box, source) => (box.innerHTML = (await renderAsync(source)).svg);
    },
    mermaid: () => bareMermaid(mermaidUrl),
    mermaid13: () => bareMermaid(mermaid13Url),
  };
  const draw = await ways[name]();
  window.timeOne = async (source, i) => {
    const box = document.body.appendChild(document.createElement('div'));
    const start = performance.now();
    await draw(box, source, i);
    box.getBoundingClientRect();
    const time = performance.now() - start;
    box.remove();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return time;
  };
}

/** Each contestant has a page of its own, so that none is helped by text that another has had shaped. */
async function withPages(rig, [name, ...rest], use, pages = {}) {
  if (!name) return use(pages);
  return rig.visit('', {}, async (page) => {
    await page.evaluate(enter, [name, MERMAID, MERMAID_13, PELE]);
    return withPages(rig, rest, use, { ...pages, [name]: page });
  });
}

async function timeEach(rig, report, names, sources) {
  const found = await withPages(rig, names, (pages) => {
    const contestants = Object.entries(pages).map(([name, page]) => [
      name,
      async (i) => ({
        time: await page.evaluate(([source, i]) => window.timeOne(source, i), [sources[i], i]),
      }),
    ]);
    return inTurn(sources.length, Object.fromEntries(contestants));
  });
  for (const [name, { time }] of Object.entries(found)) report.note(`${name}: ${time.toFixed(1)} ms`);
  return found;
}

export async function oneMore(rig, report, { sources }) {
  const { ours, mermaid13 } = await timeEach(rig, report, ['pele', 'ours', 'mermaid13'], sources);
  report.atMost(
    `One more diagram, median of ${sources.length}, times Mermaid 13's`,
    ours.time / mermaid13.time,
    1,
  );
}

export async function oneMoreWithMermaid(rig, report, { sources }) {
  const found = await timeEach(rig, report, ['ours', 'mermaid', 'oursWithMermaid'], sources);
  report.atLeast(
    `One more diagram, median of ${sources.length}, times faster than Mermaid 12`,
    found.mermaid.time / found.ours.time,
    10,
  );
  report.atMost(
    'engine="mermaid", one more diagram, times bare Mermaid\'s',
    found.oursWithMermaid.time / found.mermaid.time,
    1.1,
  );
}

export async function scaling(rig, report) {
  const cost = (markup) => () =>
    rig.visit(tag(FLOWCHART), {}, async (page, devtools) => {
      await page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);
      const before = await heapAfterCollection(devtools);
      const time = await page.evaluate(async (markup) => {
        const start = performance.now();
        document.body.insertAdjacentHTML('beforeend', markup);
        await Promise.all([...document.querySelectorAll('mermaid-diagram')].map((diagram) => diagram.draw()));
        document.body.getBoundingClientRect();
        return performance.now() - start;
      }, markup);
      if (await page.locator('mermaid-diagram:not(:state(ready))').count())
        throw new Error('A diagram was not drawn.');
      return { time, memory: ((await heapAfterCollection(devtools)) - before) / 1e6 };
    });
  const pairs = {
    '4,000 nodes against 400': [400, 4000].map((nodes) => tag(graphOf(nodes))),
    '1,000 diagrams against 100': [100, 1000].map((count) => article([FLOWCHART], count)),
  };
  for (const [name, markups] of Object.entries(pairs)) {
    const { small, large } = await inTurn(3, { small: cost(markups[0]), large: cost(markups[1]) });
    report.note(
      [large, small]
        .map(({ time, memory }) => `${time.toFixed(0)} ms, ${memory.toFixed(1)} MB`)
        .join(' against '),
    );
    report.atMost(`${name}, times the time`, large.time / small.time, 12);
    report.atMost(`${name}, times the memory`, large.memory / small.memory, 12);
  }
}

export async function leaks(rig, report) {
  const { before, after } = await rig.visit('', {}, async (page, devtools) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const state = async (rounds) => {
      await page.evaluate(
        async ([source, rounds]) => {
          for (let i = 0; i < rounds; i++) {
            const element = Object.assign(document.createElement('mermaid-diagram'), {
              source: `${source}\n%% Round ${i}`,
            });
            await document.body.appendChild(element).draw();
            await element.zoomIn();
            element.remove();
          }
          await new Promise((resolve) => setTimeout(resolve, 2000));
        },
        [FLOWCHART, rounds],
      );
      return { heap: await heapAfterCollection(devtools), ...(await devtools.send('Memory.getDOMCounters')) };
    };
    // The first rounds load the code.
    return { before: await state(20), after: await state(1000) };
  });
  report.atMost(
    'Heap growth over 1,000 rounds of add, draw, zoom, remove, MB',
    (after.heap - before.heap) / 1e6,
    2,
  );
  report.atMost('Listeners left by them', after.jsEventListeners - before.jsEventListeners, 0);
  report.atMost('Nodes left by them', after.nodes - before.nodes, 0);
}
