import { expect, FLOW, tag, test } from '../support/test.js';
import { chunksOf, exported, exportedSvg } from './files.js';

/** The readers that docs/export.md describes. */
function sourceOfPng(png) {
  const texts = chunksOf(png).flatMap(({ type, data }) =>
    type === 'iTXt' ? [String(data).split('\0\0\0\0\0')] : [],
  );
  const { 'mermaid-source-version': version, 'mermaid-source': text } = Object.fromEntries(texts);
  return text && { version, text };
}

const sourceOfSvg = (page, svg) =>
  page.evaluate((svg) => {
    const file = new DOMParser().parseFromString(svg, 'image/svg+xml');
    const [source] = file.getElementsByTagNameNS('urn:mermaid-diagram:source', 'source');
    const decode = source?.getAttribute('encoding') === 'percent' ? decodeURIComponent : String;
    return source && { version: source.getAttribute('version'), text: decode(source.textContent) };
  }, svg);

test('both files carry the source as the author wrote it', async ({ drawn, page }) => {
  const diagram = await drawn(tag());
  for (const text of [
    '---\ntitle: 東京 🚀\n---\nflowchart LR\n\ta["<b>R&amp;D</b> ]]> 100%"] --> b\n%% </metadata> -->',
    'flowchart LR\n  a --> b %% repaired for drawing',
    'flowchart LR\n  a --> b\n%% not XML: \u0001\uffff 50%',
  ]) {
    await diagram.evaluate((element, text) => (element.source = text), text);
    expect(await sourceOfSvg(page, await exportedSvg(diagram))).toEqual({ version: '1', text });
    expect(sourceOfPng(await exported(diagram))).toEqual({ version: '1', text });
  }
});

test('source: false leaves it out', async ({ drawn }) => {
  const diagram = await drawn(tag(`${FLOW}\n%% secret`));
  for (const format of ['png', 'svg']) {
    expect((await exported(diagram, { format })).includes('secret')).toBe(true);
    expect((await exported(diagram, { format, source: false })).includes('secret')).toBe(false);
  }
});
