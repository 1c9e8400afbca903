/** Opens a page that was written for Mermaid's script, with that script or with ours, and checks what it shows. */
import { expect } from '../support/test.js';

export const OURS = { plain: '/dist/cdn/auto.classic.js', module: '/dist/cdn/auto.js' };

export const block = (from, to, name = 'pre', attributes = 'class="mermaid"') =>
  `<${name} ${attributes}>flowchart LR\n  ${from} --&gt; ${to}</${name}>`;

/** What the pages may call. A closed shadow root is noted, so that the test can look inside. */
function helpers() {
  window.flow = (from, to) => `flowchart LR\n  ${from} --> ${to}`;
  window.report = (value) => (window.reported = value);
  const roots = new WeakMap();
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    return roots.set(this, attachShadow.call(this, options)).get(this);
  };
  const all = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(roots.has(node) ? all(roots.get(node)) : []),
    ]);
  const isSeen = (node) =>
    getComputedStyle(node).visibility === 'visible' && node.getBoundingClientRect().height > 5;
  window.onShow = () => ({
    shows: all(document)
      .filter((node) => node.matches('svg :is(text, foreignObject)') && isSeen(node))
      .flatMap((node) => node.textContent.match(/\S+/g) ?? [])
      .sort()
      .join(' '),
    live: all(document).filter((node) => node.status === 'ready' && isSeen(node)).length,
    reports: window.reported,
  });
}

/** A habit has `page(script)`, the words that it `shows`, what it `reports`, and how many diagrams are `live`. */
export async function visit({ page, open }, habit, script) {
  const complaints = [];
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  const tags = { ...script, tag: `<script src="${script.plain}"></script>` };
  const head = `<script>(${helpers})()</script>`;
  await open(habit.page(tags), { head, script: false });
  const { shows = '', reports, live = 0 } = habit;
  await expect
    .poll(() => page.evaluate(() => window.onShow()), { intervals: [50, 100, 250] })
    .toEqual({ shows, reports, live: script === OURS ? live : 0 });
  if (script === OURS) expect(complaints).toEqual([]);
}
