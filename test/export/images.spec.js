import { startSite } from '../support/site.js';
import { configure, ENGINES, expect, tag, test } from '../support/test.js';
import { exported, exportedSvg, INSTALLED_FONT as head } from './files.js';
import { inkOf, redSquare } from './ink.js';
import { likeness } from './likeness.js';

const TYPE = { 'content-type': 'image/png' };
const shape = (url) => `flowchart LR\n  a@{ img: "${url}", label: "Logo", w: 40, h: 40 } --> b[Next]`;

for (const engine of ENGINES) {
  test(`${engine}: an image is inlined, and one that cannot be read is left out with a warning`, async ({
    drawn,
    site,
    warnings,
  }) => {
    const diagram = await drawn(tag(shape(site.put('/red.png', redSquare(), TYPE)), `engine="${engine}"`), {
      head,
    });
    const png = await exported(diagram);
    expect(inkOf(png).width).toBeGreaterThan(70);
    expect(likeness(await exportedSvg(diagram), png).reason).toBeUndefined();

    const other = await startSite();
    const url = other.put('/private.png', (_, response) => {
      response.removeHeader('access-control-allow-origin');
      response.writeHead(200, TYPE).end(redSquare());
    });
    await diagram.evaluate((element, source) => (element.source = source), shape(url));
    const svg = await exportedSvg(diagram, { source: false });
    expect(svg).toContain('>Logo<');
    expect(svg).not.toContain('<image');
    expect(inkOf(await exported(diagram)).width).toBeNaN();
    expect(warnings.join()).toContain(`${url} is left out`);
    other.close();
  });
}

test('an <img> in a label is inlined, in a format that librsvg reads', async ({ drawn, page, site }) => {
  const webp = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 40 });
    Object.assign(canvas.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 40, 40);
    return canvas.toDataURL('image/webp').split(',')[1];
  });
  site.put('/red.webp', Buffer.from(webp, 'base64'), { 'content-type': 'image/webp' });
  const diagram = await drawn(tag(`flowchart LR\n  a["<img src='/red.webp' width='40'>Below"]`), { head });
  const png = await exported(diagram);
  expect(inkOf(png).height).toBeGreaterThan(70);
  expect(likeness(await exportedSvg(diagram), png).reason).toBeUndefined();
});

test('with images off, an export fetches none', async ({ open, page, site }) => {
  let requests = 0;
  const url = site.put(
    '/red.png',
    (_, response) => (requests++, response.writeHead(200, TYPE).end(redSquare())),
  );
  const diagram = await open(tag(''));
  await configure(page, { images: false });
  await diagram.evaluate((element, source) => (element.source = source), shape(url));
  expect(await exportedSvg(diagram)).not.toContain('<image');
  expect(requests).toBe(0);
});
