/** Measures of a cold load over a slow connection. */
import { labelSizeOf } from '../corpus/readable.js';
import { escapeHtml, tag } from '../support/test.js';
import {
  article,
  COMMONEST,
  FLOWCHART,
  MERMAID,
  MERMAID_13,
  PELE,
  PHONE,
  SIX_PARTICIPANTS,
} from './inputs.js';
import { inTurn } from './rig.js';

/** Notes the time of the first frame in which `count` drawings stand, and the script fetched by then. */
const stopwatch = (count) => `<script>
  window.labelSizeOf = ${labelSizeOf};
  const stop = (resolve) => {
    const scripts = performance.getEntriesByType('resource').filter(({ name }) => /\\.m?js$/.test(name));
    const bytes = scripts.reduce((sum, script) => sum + script.encodedBodySize, 0);
    requestAnimationFrame(() => resolve({ time: performance.now(), bytes }));
  };
  window.finished = new Promise((resolve) => {
    let left = ${count};
    const drawn = () => --left || stop(resolve);
    addEventListener('mermaid-render', drawn);
    new MutationObserver((records) => records.some(({ target }) => target.matches?.('pre:has(> svg[viewBox])')) && drawn())
      .observe(document, { childList: true, subtree: true });
  });
  window.firstPicture = new Promise((resolve) => {
    const look = () => (document.querySelector('mermaid-diagram')?.svg ? resolve(performance.now()) : requestAnimationFrame(look));
    look();
  });
</script>`;

const load =
  (rig, body, { count = 1, latency = 40, styles = '', ...options } = {}) =>
  () =>
    rig.visit(body, { slow: latency, head: styles + stopwatch(count), ...options }, (page) =>
      page.evaluate(async () => {
        const final = await window.finished;
        return {
          ...final,
          labelSize: window.labelSizeOf({
            svg: document.querySelector('mermaid-diagram')?.svg ?? document.querySelector('svg'),
          }),
          first: document.querySelector('mermaid-diagram') ? await window.firstPicture : final.time,
        };
      }),
    );

const bare = (rig, code, latency, source = FLOWCHART, options = {}) =>
  load(rig, `<pre class="mermaid">${escapeHtml(source)}</pre><script type="module">${code}</script>`, {
    ...options,
    script: false,
    latency,
  });

const BARE_PELE = `import { renderAsync } from '${PELE}'; const pre = document.querySelector('pre'); pre.innerHTML = (await renderAsync(pre.textContent)).svg;`;
const bareMermaid = (url, config = '') =>
  `import mermaid from '${url}'; mermaid.initialize({ startOnLoad: true, ${config} });`;
const LATENCIES = [40, 150];

function list(report, found, latency) {
  for (const [name, { time, bytes }] of Object.entries(found))
    report.note(`${name}, ${latency} ms: ${time.toFixed(0)} ms, ${(bytes / 1000).toFixed(1)} KB`);
}

export async function firstDiagram(rig, report) {
  for (const latency of LATENCIES) {
    const found = await inTurn(7, {
      ours: load(rig, tag(FLOWCHART), { latency }),
      pele: bare(rig, BARE_PELE, latency),
      mermaid13: bare(rig, bareMermaid(MERMAID_13), latency),
      themed: load(rig, tag(`%%{init: {"theme": "forest"}}%%\n${FLOWCHART}`), { latency }),
    });
    list(report, found, latency);
    const { ours, pele, mermaid13, themed } = found;
    report.atMost(`First flowchart at ${latency} ms, times bare Pele's`, ours.time / pele.time, 0.85);
    report.atLeast(
      `First flowchart at ${latency} ms, times faster than Mermaid 13`,
      mermaid13.time / ours.time,
      2,
    );
    report.atMost(`With a named theme at ${latency} ms, times that without`, themed.time / ours.time, 1.2);
    if (latency === LATENCIES[0]) report.atMost('Script by the first flowchart, KB', ours.bytes / 1000, 85);
  }
  const idle = await rig.visit('', {}, (page) =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').reduce((sum, file) => sum + file.encodedBodySize, 0),
    ),
  );
  report.atMost('Script on a page with no diagram, KB', idle / 1000, 23);
}

export async function firstOnAPhone(rig, report) {
  const { width, viewport, slowdown } = PHONE;
  const column = `<style>body { width: ${width}px } pre { margin: 0 }</style>`;
  const fitted = `import mermaid from '${MERMAID_13}'; const pre = document.querySelector('pre');
    pre.innerHTML = (await mermaid.render('m', pre.textContent, { availableWidth: ${width} })).svg;`;
  const options = { viewport, slowdown, styles: column };
  const found = await inTurn(7, {
    ours: load(rig, tag(SIX_PARTICIPANTS), { latency: 150, ...options }),
    mermaid13: bare(rig, fitted, 150, SIX_PARTICIPANTS, options),
  });
  list(report, found, 150);
  const { ours, mermaid13 } = found;
  report.note(
    `labels: ours ${ours.labelSize.toFixed(1)} px, Mermaid 13's ${mermaid13.labelSize.toFixed(1)} px`,
  );
  report.atLeast('First sequence diagram on a phone, its median label in px', ours.labelSize, 10);
  report.atLeast(
    'First sequence diagram on a phone, times faster than Mermaid 13',
    mermaid13.time / ours.time,
    2,
  );
}

export async function commonTypes(rig, report) {
  for (const latency of LATENCIES) {
    const ratios = [];
    for (const [type, source] of Object.entries(COMMONEST)) {
      const { ours, pele } = await inTurn(3, {
        ours: load(rig, tag(source), { latency }),
        pele: bare(rig, BARE_PELE, latency, source),
      });
      ratios.push(ours.time / pele.time);
      report.note(
        `${type}, ${latency} ms: ${ours.time.toFixed(0)} ms against ${pele.time.toFixed(0)} ms, ${ratios.at(-1).toFixed(2)}`,
      );
    }
    report.atMost(
      `Slowest of the six commonest types at ${latency} ms, times bare Pele's`,
      Math.max(...ratios),
      0.9,
    );
  }
}

export async function withMermaid(rig, report) {
  const needsMermaid = (config) => tag(`%%{init: {"look": "handDrawn"${config}}}%%\n${FLOWCHART}`);
  for (const latency of LATENCIES) {
    const found = await inTurn(3, {
      ours: load(rig, tag(FLOWCHART), { latency }),
      needsMermaid: load(rig, needsMermaid(''), { latency }),
      withElk: load(rig, needsMermaid(', "layout": "elk"'), { latency }),
      ...(latency === LATENCIES[0] && {
        mermaid12: bare(rig, bareMermaid(MERMAID), latency),
        dagre: bare(rig, bareMermaid(MERMAID, "layout: 'dagre'"), latency),
        oursWithMermaid: load(rig, tag(FLOWCHART, 'engine="mermaid"'), { latency }),
      }),
    });
    list(report, found, latency);
    const { ours, needsMermaid: route, withElk, mermaid12, oursWithMermaid } = found;
    report.atMost(
      `First picture of a diagram that needs Mermaid at ${latency} ms, times that of one that does not`,
      route.first / ours.time,
      1.8,
    );
    report.atMost(
      `Mermaid's own picture at ${latency} ms, times that with ELK`,
      route.time / withElk.time,
      0.5,
    );
    if (!mermaid12) continue;
    report.atLeast('First flowchart, times faster than Mermaid 12', mermaid12.time / ours.time, 5);
    report.atMost(
      'engine="mermaid", first flowchart, times bare Mermaid\'s',
      oursWithMermaid.time / mermaid12.time,
      1.1,
    );
  }
}

export async function firstScreen(rig, report) {
  // The article's first screen holds two diagrams.
  const page = (count) => load(rig, article([FLOWCHART], count), { count: 2 });
  const { many, few } = await inTurn(7, { many: page(100), few: page(2) });
  report.note(`100 diagrams: ${many.time.toFixed(0)} ms; 2 diagrams: ${few.time.toFixed(0)} ms`);
  report.atMost('First screen of 100 diagrams, times that of those alone', many.time / few.time, 1.2);
}
