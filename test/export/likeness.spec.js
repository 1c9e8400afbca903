import { diagramData } from '@mermaid-js/examples';
import { PNG } from 'pngjs';
import { ENGINES, expect, FLOW, tag, test } from '../support/test.js';
import { exported, exportedSvg, INSTALLED_FONT as head, sizeOf } from './files.js';
import { compare, likeness } from './likeness.js';

const redraw = (diagram, source) =>
  diagram.evaluate((element, source) => ((element.source = source), element.draw()), source);

/** In the page: draws a source, and gives its two files, the words on show, and the text of the SVG. */
async function drawAndExport(element, source) {
  element.source = source;
  await element.draw();
  // Mermaid hides a label that has no room, and so does the file.
  const shown = [...element.svg.querySelectorAll('*')]
    .filter((part) => part.getBoundingClientRect().width > 0 && part.checkVisibility())
    .flatMap(({ childNodes }) => [...childNodes].flatMap(({ data }) => data?.match(/\S+/g) ?? []));
  const svg = await (await element.toBlob({ format: 'svg', source: false })).text();
  const png = new Uint8Array(await (await element.toBlob()).arrayBuffer()).toBase64();
  const lines = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text');
  const written = [...lines].map(({ textContent }) => textContent).join('');
  return { drawnBy: element.drawnBy, svg, png, shown, written };
}

for (const engine of ENGINES) {
  test(`${engine}: librsvg draws the SVG of every diagram type like the PNG @sweep`, async ({ drawn }) => {
    test.slow();
    const diagram = await drawn(tag(FLOW, `engine="${engine}"`), { head });
    expect(diagramData.length).toBeGreaterThan(30);
    for (const { id, examples } of diagramData) {
      const { drawnBy, svg, png, shown, written } = await diagram.evaluate(drawAndExport, examples[0].code);
      expect(drawnBy, id).toBe(engine);
      expect.soft(svg, id).not.toMatch(/foreignObject|var\(|<script|<style|href="(?!data:)|NaN|undefined/);
      expect.soft(likeness(svg, Buffer.from(png, 'base64')).reason, id).toBeUndefined();

      // Two files can be alike and both lack a word.
      const lost = shown.filter((word) => !written.toLowerCase().includes(word.toLowerCase()));
      expect.soft(lost, id).toEqual([]);
    }
  });

  test.describe(() => {
    test.use({ deviceScaleFactor: 2, viewport: { width: 1400, height: 1000 } });

    test(`${engine}: the PNG looks like the screen`, async ({ drawn, page }) => {
      const dark = '<style>body { margin: 0; background: #14202b; color: #eee }</style>';
      const diagram = await drawn(tag(FLOW, `engine="${engine}" controls="none"`), { head: head + dark });
      for (const source of [
        'flowchart TB\n  subgraph Shop\n  a["<b>Bold</b> and <i>slanted</i><br>second line"] -->|why| b{Ask}\n  end\n  b -.-> c[(Store)]\n  style c fill:#fff3b0',
        'sequenceDiagram\n  autonumber\n  actor A\n  A->>B: ask\n  loop Twice\n  B-->>A: answer\n  end\n  Note over A,B: aside',
        'classDiagram\n  Animal <|-- Otter : is\n  Animal : +int age\n  Otter : +swim()$',
        'flowchart TB\n  a["האם ה-API זמין?"] -->|"כן, OK!"| b["Is שלום a word?"]',
        // A chart with no size of its own fills the column on screen, but not in a file.
        '%%{init: {"xyChart": {"width": 600, "height": 400}}}%%\nxychart-beta\n  x-axis [a, b]\n  y-axis "Turned label" 0 --> 9\n  bar [3, 8]',
      ]) {
        await redraw(diagram, source);
        const png = await exported(diagram);
        const { width, height } = sizeOf(png);
        // At the corner, the drawing starts on a whole pixel.
        await diagram.evaluate(({ svg }) => (svg.style.marginRight = 'auto'));
        const { x, y } = await diagram.evaluate(({ svg }) => svg.getBoundingClientRect().toJSON());
        const screen = await page.screenshot({ clip: { x, y, width: width / 2, height: height / 2 } });
        expect.soft(compare(png, screen).reason, source).toBeUndefined();
      }
    });
  });
}

test('the measure fails for a lost word, line or arrowhead, a black box and a blank file', async ({
  drawn,
}) => {
  const many = Array.from({ length: 4 }, (_, i) => `  ship --> n${i}`).join('\n');
  const diagram = await drawn(tag(`${FLOW}\n${many}`), { head });
  const [svg, png] = [await exportedSvg(diagram, { source: false }), await exported(diagram)];
  expect(likeness(svg, png).alike).toBe(true);
  const faults = {
    'a short word is lost': svg.replace('>ok<', '><'),
    'a word is another': svg.replace('>Cart<', '>Milk<'),
    'a line is lost': svg.replace(/<path [^>]*fill="none"[^>]*>/, ''),
    'an arrowhead is lost': svg.replace(/<path d="[^"]*" fill="#[^>]*>/, ''),
    'a box is black': svg.replace(/(<rect x=[^>]*) fill="#\w+"( stroke)/, '$1$2'),
    'the XML is broken': svg.replace('</svg>', ''),
  };
  for (const [fault, spoilt] of Object.entries(faults)) {
    expect(spoilt, fault).not.toBe(svg);
    expect(likeness(spoilt, png).alike, fault).toBe(false);
  }
  const blank = PNG.sync.write(new PNG({ width: 50, height: 50 }));
  expect(compare(blank, blank).alike).toBe(false);
});
