import { PNG } from 'pngjs';
import { ENGINES, expect, FLOW, tag, test } from '../support/test.js';
import { chunksOf, cornerOf, exported, exportedSvg, sizeOf } from './files.js';
import { inkOf } from './ink.js';

for (const engine of ENGINES) {
  test(`${engine}: 2x on the reader's background, or as asked`, async ({ drawn }) => {
    const head = '<style>body { background: #203040; color: #eee }</style>';
    const diagram = await drawn(tag(FLOW, `engine="${engine}"`), { head });
    const [width, height] = await diagram.evaluate(({ svg }) =>
      ['width', 'height'].map((side) => Math.ceil(svg.viewBox.baseVal[side] - 0.005)),
    );
    const png = await exported(diagram);
    expect(sizeOf(png)).toEqual({ width: width * 2, height: height * 2 });
    expect(cornerOf(png)).toEqual([32, 48, 64, 255]);
    expect(
      chunksOf(png)
        .filter(({ type }) => type === 'pHYs')
        .map(({ data }) => data.readUInt32BE(0)),
    ).toEqual([7559]);
    expect(sizeOf(await exported(diagram, { scale: 3 })).width).toBe(width * 3);
    expect(cornerOf(await exported(diagram, { background: 'transparent' }))[3]).toBe(0);
    expect(cornerOf(await exported(diagram, { background: 'ivory' }))).toEqual([255, 255, 240, 255]);
    // Light text would be lost on that.
    expect(await exportedSvg(diagram, { background: 'ivory' })).toMatch(/fill="#[0-3]\w{5}"[^>]*>Cart</);
  });

  test(`${engine}: CJK and emoji are drawn`, async ({ drawn }) => {
    const diagram = await drawn(tag(FLOW, `engine="${engine}"`));
    const picture = async (label) => {
      await diagram.evaluate((element, label) => (element.source = `flowchart LR\n  a["${label}"]`), label);
      return exported(diagram, { source: false });
    };
    // A missing glyph is the same box for every character.
    expect(PNG.sync.read(await picture('東京')).data.equals(PNG.sync.read(await picture('大阪')).data)).toBe(
      false,
    );
    expect(inkOf(await picture('🟥')).width).toBeGreaterThan(24);
  });
}

test('past the canvas limit the scale is lowered, and the far end is drawn', async ({
  drawn,
  page,
  warnings,
}) => {
  const chain = Array.from({ length: 80 }, (_, i) => `n${i}`).join(' --> ');
  const diagram = await drawn(tag(`flowchart LR\n  ${chain}\n  style n79 fill:#f00`));
  const expectWhole = async (longest) => {
    const png = await exported(diagram, { scale: 1000 });
    const { width } = sizeOf(png);
    expect(width).toBeLessThanOrEqual(longest);
    expect(width).toBeGreaterThan(longest / 2);
    expect(inkOf(png).left).toBeGreaterThan(width * 0.98);
  };
  await expectWhole(32_767);
  expect(warnings.join()).toContain('canvas limit');

  // As on a phone, where a canvas that is too large is there but takes no paint.
  await page.evaluate(() => {
    const { fillRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillRect = function (...box) {
      if (this.canvas.width <= 4096) fillRect.apply(this, box);
    };
  });
  await expectWhole(4096);
});
