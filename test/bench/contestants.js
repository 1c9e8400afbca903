/** Times each diagram of a set in several engines, once their code has loaded. */
import { labelSizeOf } from '../corpus/readable.js';
import { MERMAID, MERMAID_13, PELE } from './inputs.js';
import { median } from './rig.js';

/** In the page: defines `timeOne`, which has a contestant put a source there. Its time includes layout. */
async function enter({ name, width, urls }) {
  const element = (engine) => (box, source) =>
    box.appendChild(Object.assign(document.createElement('mermaid-diagram'), { source, engine })).draw();
  const bareMermaid = async (url, options) => {
    const { default: mermaid } = await import(url);
    mermaid.initialize({ startOnLoad: false });
    return async (box, source, i) => (box.innerHTML = (await mermaid.render(`m${i}`, source, options)).svg);
  };
  const ways = {
    ours: () => element('auto'),
    oursWithMermaid: () => element('mermaid'),
    async pele() {
      const { renderAsync } = await import(urls.PELE);
      return async (box, source) => (box.innerHTML = (await renderAsync(source)).svg);
    },
    mermaid: () => bareMermaid(urls.MERMAID),
    mermaid13: () => bareMermaid(urls.MERMAID_13, width && { availableWidth: width }),
  };
  const draw = await ways[name]();
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });

  window.timeOne = async (source, i) => {
    const box = document.body.appendChild(document.createElement('div'));
    if (width) box.style.width = `${width}px`;
    await nextFrame();
    const start = performance.now();
    await draw(box, source, i);
    box.getBoundingClientRect();
    const time = performance.now() - start;
    await nextFrame();
    const own = [...tasks.splice(0), ...observer.takeRecords()].filter(
      (task) => task.startTime + task.duration > start,
    );
    const svg = box.firstElementChild.svg ?? box.querySelector('svg');
    const labelSize = svg ? window.labelSizeOf({ svg }) : 0;
    box.remove();
    await nextFrame();
    return { time, labelSize, longestTask: Math.max(0, ...own.map(({ duration }) => duration)) };
  };
}

/** Each contestant has a page of its own, so that none is helped by text that another has had shaped. */
async function withPages(rig, [name, ...rest], { width, viewport }, use, pages = {}) {
  if (!name) return use(pages);
  return rig.visit('', { viewport }, async (page, devtools) => {
    await page.evaluate(`window.labelSizeOf = ${labelSizeOf}; undefined`);
    await page.evaluate(enter, { name, width, urls: { MERMAID, MERMAID_13, PELE } });
    return withPages(rig, rest, { width, viewport }, use, { ...pages, [name]: { page, devtools } });
  });
}

/**
 * The contestants take turns with each source. For each, resolves to the median `time` and to `all` results.
 * `width` is the column's, and `slowdown` the processor's.
 */
export async function timeEach(rig, report, names, sources, { slowdown = 1, ...place } = {}) {
  const results = Object.fromEntries(names.map((name) => [name, []]));
  await withPages(rig, names, place, async (pages) => {
    for (const [i, source] of sources.entries()) {
      for (const [name, { page, devtools }] of Object.entries(pages)) {
        // A slowed page keeps a core busy even while it is idle, so each is slowed for its own turn only.
        await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
        results[name].push(await page.evaluate(([source, i]) => window.timeOne(source, i), [source, i]));
        await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
      }
    }
  });
  return Object.fromEntries(
    Object.entries(results).map(([name, all]) => {
      const time = median(all.map((result) => result.time));
      report.note(`${name}: ${time.toFixed(1)} ms`);
      return [name, { time, all }];
    }),
  );
}
