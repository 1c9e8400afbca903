/** The parsers that need the browser's: the HTML transcriber, and `parseSvg`. */
import fc from 'fast-check';
import { expect, test } from '../support/test.js';
import { assertLinear, families, runs, SCALE, soup } from './support.js';

// prettier-ignore
const HTML = [
  '\n', ' ', 'a', 'List', '"', "'", '[', ']', ' --> ', '&lt;', '&quot;', '<', '>', '<<', '<?>', '<!--', '-->',
  '<br>', '<br>\n', '<p>', '</p>', '<div>', '<pre>', '</pre>', '<code>', '<b>', '</b>', '<T>', '<span>',
  '</span>', '<span class="hit">', '<mark data-markjs>a</mark>', '<img class="emoji" alt="🚀">',
  '<a href="x">', '<table>', '<svg>', '<template>', '<script>', '<i slot="x">', `<i title="' onclick='x">`,
  `<i title='" onclick="x'>`, '</i>', '<form>', '<input name="localName">', '<input name="attributes">',
  '<input name="childNodes">', '<pre>1</pre>',
];
const STARTS = ['flowchart LR\n', '', 'classDiagram<br>\n', '<p>mindmap</p>', 'flowchart LR\na["'];

const VALUE = [' ', 'x', "'", '<', '>', '=', '&quot;', ' style=', ' data-css=', '<g style=', '$&', '\n', ';'];
const NAMES = ['data-css', 'data-a.style', 'x-style', 'title', 'xlink:title', 'data-style', 'data-é'];

test.describe.configure({ timeout: 90_000 * Math.max(1, SCALE) });

/** Gives the page `read(html)` and `parseSvg`. Resolves to a function that gives the CPU time of work there. */
async function prepare(page, open) {
  await open('', { script: false });
  await page.evaluate(async () => {
    const { readMarkup } = await import('/dist/esm/source/html/read-markup.js');
    const { DiagramError } = await import('/dist/esm/shared/errors.js');
    window.parseSvg = (await import('/dist/esm/engines/dom/parse-svg.js')).parseSvg;
    window.parse = (html) =>
      new DOMParser().parseFromString(`<mermaid-diagram>${html}</mermaid-diagram>`, 'text/html').body
        .firstChild;
    window.read = (host) =>
      readMarkup(host, true, new AbortController().signal).catch((error) => {
        if (error instanceof DiagramError) return error.source ?? { text: '' };
        return { foreign: String(error) };
      });
  });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  return async (work, value) => {
    const before = await spent();
    await page.evaluate(work, value);
    return ((await spent()) - before) * 1000;
  };
}

test('the transcriber throws only our errors, and invents no attribute', async ({ page, open }) => {
  await prepare(page, open);
  const texts = fc.sample(
    fc.tuple(fc.constantFrom(...STARTS), soup(HTML)).map((parts) => parts.join('')),
    runs(1500),
  );
  const faults = await page.evaluate(async (texts) => {
    const faults = [];
    for (const html of texts) {
      const host = window.parse(html);
      const written =
        host.querySelector('[onclick]') || host.textContent.includes('onclick') || html.includes('<?');
      const { text, foreign } = await window.read(host);
      // Text before a tag may leave a quote open, which is the author's own doing.
      const tags = text?.match(/<i title=.*>/g) ?? [];
      const invents =
        !written && tags.some((tag) => window.parse(tag.split('>')[0] + '>').querySelector('[onclick]'));
      if (foreign || invents) faults.push({ html, text, foreign });
    }
    return faults.sort((a, b) => a.html.length - b.html.length).slice(0, 5);
  }, texts);
  expect(faults).toEqual([]);
});

test('the transcriber takes time in line with the markup', async ({ page, open }) => {
  const costOf = await prepare(page, open);
  await assertLinear(families(HTML, STARTS, 10), async (html) => {
    // The browser's own parser is slow on some of these.
    await page.evaluate((html) => void (window.host = window.parse(html)), html);
    return costOf(async () => {
      const { foreign } = await window.read(window.host);
      if (foreign) throw new Error(foreign);
    });
  });
});

test("parseSvg gives what the browser's parser gives, and no other style", async ({ page, open }) => {
  await prepare(page, open);
  const attribute = fc.oneof(
    fc.constant(' style="color: red;"'),
    fc.tuple(fc.constantFrom(...NAMES), soup(VALUE, 5)).map(([name, value]) => ` ${name}="${value}"`),
  );
  const element = fc
    .tuple(fc.array(attribute, { maxLength: 4 }), soup(['"', ' style="top:0"', '&lt;g', '&gt;'], 3))
    .map(([attributes, text]) => `<g${attributes.join('')}>${text}</g>`);
  const svgs = fc
    .sample(fc.array(element, { maxLength: 3 }), runs(1000))
    .map((list) => `<svg>${list.join('')}</svg>`);
  const differing = await page.evaluate(
    (svgs) =>
      svgs.filter((svg) => !window.parseSvg(svg).isEqualNode(window.parse(svg).firstChild)).slice(0, 5),
    svgs,
  );
  expect(differing).toEqual([]);
});

test('parseSvg takes time in line with the markup', async ({ page, open }) => {
  const costOf = await prepare(page, open);
  await assertLinear(
    families(['<a', '"', ' style="', ' a="b"', '<g style="top:0"/>', ' '], ['<svg>'], 10),
    (svg) => costOf((svg) => void window.parseSvg(svg), svg),
  );
});
