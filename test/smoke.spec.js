import { ENGINES, expect, FLOW, settled, tag, test, wordsOf } from './support/test.js';

for (const engine of ENGINES) {
  test(`${engine} draws a flowchart`, async ({ open }) => {
    const diagram = await open(tag(FLOW, `engine="${engine}"`));
    await settled(diagram);
    await expect(diagram).toHaveJSProperty('drawnBy', engine);
    expect(await wordsOf(diagram)).toEqual(expect.arrayContaining(['Cart', 'ok', 'Ship']));
  });

  test(`the plain script draws with ${engine}`, async ({ open }) => {
    const head = '<script src="/dist/cdn/mermaid-diagram.classic.js"></script>';
    await settled(await open(tag(FLOW, `engine="${engine}"`), { script: false, head }));
  });
}
