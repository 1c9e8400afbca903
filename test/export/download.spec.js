import { readFileSync } from 'node:fs';
import { expect, FLOW, tag, test } from '../support/test.js';
import { exportedSvg, sizeOf } from './files.js';

const failure = (diagram, options) =>
  diagram.evaluate(
    (element, options) =>
      element.toBlob(options).then(
        () => null,
        ({ code, message }) => ({ code, message }),
      ),
    options,
  );

async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function press(diagram, name) {
  await diagram.hover();
  const button = diagram.getByRole('button', { name }).or(diagram.getByRole('menuitem', { name }));
  if (!(await button.isVisible())) await diagram.getByRole('button', { name: 'More' }).click();
  await button.click();
}

test('toBlob draws first, and says why when it cannot', async ({ open }) => {
  const diagram = await open(`<div style="height: 5000px"></div>${tag()}`);
  expect(await exportedSvg(diagram)).toContain('>Ship<');
  const bad = [
    { format: 'jpeg' },
    { scale: 0 },
    { scale: '2' },
    { background: 'nope' },
    { background: 'var(--x)' },
    { scheme: 'sepia' },
    { source: 'no' },
  ];
  for (const options of bad) {
    const message = expect.stringContaining(`"${Object.keys(options)[0]}" must be`);
    expect(await failure(diagram, options)).toEqual({ code: 'export', message });
  }
  await diagram.evaluate((element) => (element.source = 'flowchart LR\n  a --> ['));
  expect((await failure(diagram)).message).toContain('could not be drawn');
  await diagram.evaluate((element) => (element.source = ' '));
  expect(await failure(diagram)).toEqual({ code: 'export', message: 'There is no diagram to export.' });
});

test('text art and geometry are files too, and a source keeps its language', async ({ drawn, page }) => {
  const diagram = await drawn(tag('blockdiag { Cart -> Ship }', 'caption="Order"'));
  const download = (options) =>
    downloaded(page, () => diagram.evaluate((element, options) => element.download(options), options));
  const text = await download({ format: 'txt', ascii: true });
  expect([text.name, String(text.bytes)]).toEqual([
    'order.txt',
    expect.stringMatching(/^[ -~\n]*Cart[ -~\n]*$/),
  ]);
  const data = await download({ filename: 'places.json' });
  expect([data.name, JSON.parse(data.bytes).edges[0].to]).toEqual(['places.json', 'Ship']);
  expect((await downloaded(page, () => press(diagram, 'Save source'))).name).toBe('order.diag');
});

test('an element that is in no page exports too', async ({ drawn, page }) => {
  await drawn('');
  const svg = await page.evaluate(async (source) => {
    const element = Object.assign(document.createElement('mermaid-diagram'), { source });
    return (await element.toBlob({ format: 'svg' })).text();
  }, FLOW);
  expect(svg).toContain('>Ship<');
});

test('file names come from the caption or the title, made safe', async ({ drawn, page }) => {
  const diagram = await drawn(tag(`---\ntitle: Order flow\n---\n${FLOW}`));
  for (const [caption, options, name] of [
    [null, {}, 'order-flow.png'],
    ['../Q3: "Größe" / 東京?', { format: 'svg' }, 'q3-größe-東京.svg'],
    ['???', {}, 'order-flow.png'],
    ['CON', {}, 'con_.png'],
    ['語'.repeat(300), {}, `${'語'.repeat(60)}.png`],
    ['x', { filename: 'My plan.svg' }, 'My plan.svg'],
    ['x', { filename: '../a/b\u202egnp.exe' }, 'a-bgnp.exe.png'],
  ]) {
    const start = () =>
      diagram.evaluate(
        (element, [caption, options]) => Object.assign(element, { caption }).download(options),
        [caption, options],
      );
    const file = await downloaded(page, start);
    expect(file.name).toBe(name);
    expect(file.bytes.toString('latin1', 0, 5)).toMatch(name.endsWith('.svg') ? '<?xml' : 'PNG');
  }
});

test('the toolbar saves and copies, and says how it went', async ({ drawn, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const diagram = await drawn(tag(FLOW, 'caption="Checkout"'));
  const status = diagram.getByRole('status').filter({ hasText: /\w/ });
  const png = await downloaded(page, () => press(diagram, 'Download PNG'));
  await expect(status).toHaveText('Saved checkout.png');
  expect((await downloaded(page, () => press(diagram, 'Download SVG'))).name).toBe('checkout.svg');
  const source = await downloaded(page, () => press(diagram, 'Save source'));
  expect([source.name, String(source.bytes)]).toEqual(['checkout.mmd', `${FLOW}\n`]);

  await press(diagram, 'Copy image');
  await expect(status).toHaveText('Image copied');
  const width = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType('image/png'))).width;
  });
  expect(width).toBe(sizeOf(png.bytes).width);

  await page.evaluate(
    () => (navigator.clipboard.write = () => Promise.reject(new DOMException('', 'NotAllowedError'))),
  );
  await press(diagram, 'Copy image');
  await expect(status).toContainText('did not allow');
  await page.evaluate(() => (HTMLCanvasElement.prototype.toBlob = (done) => done(null)));
  await press(diagram, 'Download PNG');
  await expect(status).toContainText('could not make a PNG');
});
