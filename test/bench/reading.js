/** Measures of what a reader feels: long tasks, shifts, theme switches and frames. */
import { prerender } from '../../dist/esm/integrations/markdown/prerender.js';
import { MODULE } from '../support/site.js';
import { tag } from '../support/test.js';
import { article, graphOf, MERMAID } from './inputs.js';
import { inTurn, median, quantile } from './rig.js';

const STYLES = '<link rel="stylesheet" href="/dist/cdn/styles/mermaid-diagram.css">';
const RECORDER = `<script>
  window.entries = [];
  for (const type of ['layout-shift', 'longtask']) {
    new PerformanceObserver((list) => entries.push(...list.getEntries())).observe({ type, buffered: true });
  }
</script>`;

/** Resolves once the diagrams near the viewport are drawn, and the frame after that is painted. */
const atRest = (page) =>
  page.evaluate(async () => {
    const pause = () => new Promise((resolve) => setTimeout(resolve, 300));
    do await pause();
    while (
      !customElements.get('mermaid-diagram') ||
      document.querySelector('mermaid-diagram:state(loading)')
    );
  });

/** Scrolls to the end at 40 px a frame, which is a brisk flick. */
const scrollThrough = (page) =>
  page.evaluate(async () => {
    while (scrollY + innerHeight < document.documentElement.scrollHeight - 1) {
      scrollBy(0, 40);
      await new Promise(requestAnimationFrame);
    }
  });

const takeEntries = (page) =>
  page.evaluate(() => {
    const taken = window.entries.splice(0);
    return {
      shift: taken.reduce((sum, entry) => sum + (entry.value ?? 0), 0),
      tasks: taken.filter((entry) => entry.entryType === 'longtask').map((entry) => entry.duration),
    };
  });

export async function scrolling(rig, report, { peleSources }) {
  const { shift, tasks } = await rig.visit(
    article(peleSources, 100),
    { head: STYLES + RECORDER },
    async (page) => {
      await atRest(page);
      await takeEntries(page);
      await scrollThrough(page);
      return takeEntries(page);
    },
  );
  report.note(`tasks over 50 ms: ${tasks.map(Math.round).join(', ') || 'none'}`);
  report.atMost('Tasks over 50 ms while scrolling through 100 diagrams', tasks.length, 0);
  report.atMost('Layout shift while scrolling through them, summed', shift, 0.05);
}

export async function layoutShift(rig, report, { peleSources }) {
  const kinds = {
    prerendered: [(source) => prerender(source).html, 0],
    'given a height': [(source) => tag(source, 'style="height: 400px"'), 0],
    'of unknown size': [tag, 0.05],
  };
  for (const [kind, [write, target]] of Object.entries(kinds)) {
    const shifts = [];
    for (let first = 0; first < (target ? 100 : 25); first += 5) {
      const body = article(peleSources.slice(first % peleSources.length), 5, write);
      shifts.push(
        await rig.visit(
          body,
          { slow: 40, head: STYLES + RECORDER },
          async (page) => (await atRest(page), (await takeEntries(page)).shift),
        ),
      );
    }
    report.note(
      `${kind}: median ${median(shifts).toFixed(3)} of ${shifts.length} articles, ${shifts.filter((shift) => shift > target).length} over the target`,
    );
    report.atMost(`Layout shift on load, ${kind}, worst article`, Math.max(...shifts), target);
  }
}

export async function themeSwitch(rig, report, { peleSources }) {
  const sources = peleSources.slice(0, 100);
  const ours = await rig.visit(article(sources, 100), {}, async (page) => {
    await page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);
    return page.evaluate(async () => {
      const times = [];
      let layouts = 0;
      addEventListener('mermaid-render', () => layouts++);
      for (let i = 0; i < 7; i++) {
        await new Promise((resolve) => setTimeout(resolve, 1000));
        const start = performance.now();
        document.body.classList.toggle('dark');
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        times.push(performance.now() - start);
      }
      return { times, layouts };
    });
  });
  const theirs = await rig.visit('', { script: false }, (page) =>
    page.evaluate(
      async ([url, sources]) => {
        const { default: mermaid } = await import(url);
        const boxes = Array.from({ length: 100 }, () =>
          document.body.appendChild(document.createElement('div')),
        );
        let time;
        for (const theme of ['default', 'dark']) {
          const start = performance.now();
          mermaid.initialize({ theme, startOnLoad: false });
          for (const [i, box] of boxes.entries())
            box.innerHTML = (await mermaid.render(theme + i, sources[i % sources.length])).svg;
          time = performance.now() - start;
        }
        return time;
      },
      [MERMAID, sources],
    ),
  );
  report.note(
    `ours: ${median(ours.times).toFixed(0)} ms, and ${ours.times[0].toFixed(0)} ms the first time; Mermaid: ${theirs.toFixed(0)} ms`,
  );
  report.atLeast('Theme switch with 100 drawn, times faster than Mermaid', theirs / median(ours.times), 50);
  report.atMost('New layouts on a theme switch', ours.layouts, 0);
}

export async function panAndZoom(rig, report) {
  const run = () =>
    rig.visit(tag(graphOf(500), 'style="height: 700px"'), {}, async (page) => {
      await page.evaluate(() => document.querySelector('mermaid-diagram').zoomTo(8));
      await page.mouse.move(400, 400);
      await atRest(page);
      await page.evaluate(() => {
        window.stamps = [];
        const tick = (time) => (window.stamps.push(time), requestAnimationFrame(tick));
        requestAnimationFrame(tick);
      });
      const frames = async () =>
        (await page.evaluate(() => window.stamps.splice(0)))
          .map((time, i, all) => time - all[i - 1])
          .slice(1);
      await atRest(page);
      const display = median(await frames());
      await page.mouse.down();
      for (let i = 0; i < 120; i++)
        await page.mouse.move(400 + 100 * Math.sin(i / 10), 400 + 250 * Math.sin(i / 20));
      await page.mouse.up();
      await page.keyboard.down('Control');
      for (let i = 0; i < 120; i++) await page.mouse.wheel(0, i % 60 < 30 ? -5 : 5);
      const times = await frames();
      return {
        display,
        slowest: quantile(times, 0.95),
        smooth: times.filter((time) => time <= display * 1.2).length / times.length,
      };
    });
  const { ours } = await inTurn(3, { ours: run });
  report.note(`display: ${ours.display.toFixed(1)} ms; 95th percentile: ${ours.slowest.toFixed(1)} ms`);
  report.atLeast('Pan and zoom on 500 nodes, % of frames within 1.2x the frame time', ours.smooth * 100, 95);
}
