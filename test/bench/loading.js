/** Measures of a cold load over a slow connection. */
import { escapeHtml, tag } from '../support/test.js';
import { article, FLOWCHART, MERMAID, PELE } from './inputs.js';
import { inTurn } from './rig.js';

/** Notes the time of the first frame in which `count` drawings stand, and the script fetched by then. */
const stopwatch = (count) => `<script>
  window.finished = new Promise((resolve) => {
    let left = ${count};
    const drawn = () => {
      if (--left) return;
      const scripts = performance.getEntriesByType('resource').filter(({ name }) => /\\.m?js$/.test(name));
      const bytes = scripts.reduce((sum, script) => sum + script.encodedBodySize, 0);
      requestAnimationFrame(() => resolve({ time: performance.now(), bytes }));
    };
    addEventListener('mermaid-render', drawn);
    new MutationObserver((records) => records.some(({ target }) => target.matches?.('pre:has(> svg[viewBox])')) && drawn())
      .observe(document, { childList: true, subtree: true });
  });
</script>`;

const load =
  (rig, body, { count = 1, ...options } = {}) =>
  () =>
    rig.visit(body, { slow: true, head: stopwatch(count), ...options }, (page) =>
      page.evaluate(() => window.finished),
    );

const bare = (rig, code) =>
  load(rig, `<pre class="mermaid">${escapeHtml(FLOWCHART)}</pre><script type="module">${code}</script>`, {
    script: false,
  });

export async function firstDiagram(rig, report) {
  const mermaid = (config) =>
    bare(rig, `import mermaid from '${MERMAID}'; mermaid.initialize({ startOnLoad: true, ${config} });`);
  const found = await inTurn(5, {
    ours: load(rig, tag(FLOWCHART)),
    pele: bare(
      rig,
      `import { renderAsync } from '${PELE}'; const pre = document.querySelector('pre'); pre.innerHTML = (await renderAsync(pre.textContent)).svg;`,
    ),
    mermaid: mermaid(''),
    dagre: mermaid("layout: 'dagre'"),
    oursWithMermaid: load(rig, tag(FLOWCHART, 'engine="mermaid"')),
  });
  for (const [name, { time, bytes }] of Object.entries(found))
    report.note(`${name}: ${time.toFixed(0)} ms, ${(bytes / 1000).toFixed(1)} KB`);
  report.atLeast('First flowchart, times faster than Mermaid 12', found.mermaid.time / found.ours.time, 5);
  report.atMost("First flowchart, times bare Pele's", found.ours.time / found.pele.time, 1.25);
  report.atMost(
    'engine="mermaid", first flowchart, times bare Mermaid\'s',
    found.oursWithMermaid.time / found.mermaid.time,
    1.1,
  );
  report.atMost('Script by the first flowchart, KB', found.ours.bytes / 1000, 90);

  const idle = await rig.visit('', {}, (page) =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').reduce((sum, file) => sum + file.encodedBodySize, 0),
    ),
  );
  report.atMost('Script on a page with no diagram, KB', idle / 1000, 20);
}

export async function firstScreen(rig, report) {
  // The article's first screen holds two diagrams.
  const page = (count) => load(rig, article([FLOWCHART], count), { count: 2 });
  const { many, few } = await inTurn(7, { many: page(100), few: page(2) });
  report.note(`100 diagrams: ${many.time.toFixed(0)} ms; 2 diagrams: ${few.time.toFixed(0)} ms`);
  report.atMost('First screen of 100 diagrams, times that of those alone', many.time / few.time, 1.2);
}
