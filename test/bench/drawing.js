/** Measures of the work of drawing, once the code has loaded. */
import { MODULE } from '../support/site.js';
import { tag } from '../support/test.js';
import { timeEach } from './contestants.js';
import { article, FLOWCHART, graphOf } from './inputs.js';
import { heapAfterCollection, inTurn, median } from './rig.js';

export async function oneMore(rig, report, { sources }) {
  const { ours, mermaid13 } = await timeEach(rig, report, ['pele', 'ours', 'mermaid13'], sources, {
    width: 720,
  });
  report.atMost(
    `Each further diagram at 720 px, median of ${sources.length}, times Mermaid 13's`,
    ours.time / mermaid13.time,
    1.25,
  );
}

export async function longestTask(rig, report) {
  // The first of these loads the code.
  const sources = [FLOWCHART, ...[1, 2, 3].map((round) => `${graphOf(4456)}\n%% ${round}`)];
  const { ours } = await timeEach(rig, report, ['ours'], sources, { width: 720 });
  const shares = ours.all.slice(1).map(({ longestTask, time }) => longestTask / time);
  report.atMost("Longest task for 4,900 edges, times the whole drawing's time", median(shares), 0.2);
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
