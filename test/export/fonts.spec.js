import { startSite } from '../support/site.js';
import { ENGINES, expect, settled, tag, test } from '../support/test.js';
import { exported, exportedSvg } from './files.js';
import { FONT_URL, inkOf, WEB_FONT_CSS, WORD } from './ink.js';

/** The word is about 5 times as wide as tall in the fallback font, and far less in the web font. */
async function expectWebFont(diagram) {
  const { width, height } = inkOf(await exported(diagram, { scale: 4 }));
  expect(width / height).toBeLessThan(3.6);
}

const facesIn = (svg) => svg.match(/@font-face/g)?.length ?? 0;

test('the fallback font would be told apart', async ({ drawn }) => {
  const diagram = await drawn(tag(WORD.source), { head: '<style>body { font-family: monospace }</style>' });
  await expect(expectWebFont(diagram)).rejects.toThrow();
});

for (const engine of ENGINES) {
  test(`${engine}: only the faces in use are embedded`, async ({ drawn }) => {
    const head = `<link rel="stylesheet" href="/node_modules/@fontsource/pacifico/index.css">
      <link rel="stylesheet" href="/node_modules/@fontsource-variable/inter/index.css">
      <style>body { font-family: Pacifico, monospace } p { font-family: "Inter Variable" }</style>`;
    const diagram = await drawn(`<p>Other</p><h1>Привет</h1>${tag(WORD.source, `engine="${engine}"`)}`, {
      head,
    });
    await expectWebFont(diagram);
    expect(facesIn(await exportedSvg(diagram))).toBe(1);
  });
}

test('a font service on another origin is read, and an unrelated sheet raises no error', async ({
  drawn,
  page,
}) => {
  const service = await startSite();
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const closed = service.put('/widgets.css', (_, response) => {
    response.removeHeader('access-control-allow-origin');
    response.writeHead(200, { 'content-type': 'text/css' }).end('p { margin: 0 }');
  });
  service.put('/faces.css', WEB_FONT_CSS);
  const links = [closed, service.put('/fonts.css', '@import "faces.css";')];
  const diagram = await drawn(tag(WORD.source), {
    head: links.map((href) => `<link rel="stylesheet" href="${href}">`).join(''),
  });
  await expectWebFont(diagram);
  expect(facesIn(await exportedSvg(diagram))).toBe(1);
  expect(errors).toEqual([]);
  service.close();
});

test('a font added by script is in the PNG, and the SVG warns that it lacks it', async ({
  drawn,
  warnings,
}) => {
  const head = `<script>document.fonts.add(new FontFace('Brush', 'url(${FONT_URL})'))</script>
    <style>body { font-family: Brush, monospace }</style>`;
  const diagram = await drawn(tag(WORD.source), { head });
  await expectWebFont(diagram);
  expect(facesIn(await exportedSvg(diagram))).toBe(0);
  expect(warnings.join()).toContain('Brush could not be embedded');
});

test('an export waits for a font that is still on its way', async ({ open, page }) => {
  const diagram = await open(tag(WORD.source));
  await settled(diagram);
  await page.route(`**${FONT_URL}`, async (route) => {
    await page.waitForFunction(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('/export')),
    );
    await route.continue();
  });
  await page.addStyleTag({ content: WEB_FONT_CSS });
  await expectWebFont(diagram);
});
