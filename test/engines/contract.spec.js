import { readSample } from '../corpus/read.js';
import { expect, tag, test } from '../support/test.js';

// The changed scripts must not stay in a cache that other tests use.
test.use({ cold: true });

test("the element still draws, on a dark phone, if Pele's classes and attributes change", async ({
  page,
  drawn,
}) => {
  await page.route('**/dist/cdn/chunks/*.js', async (route) => {
    const response = await route.fetch();
    const body = (await response.text())
      .replaceAll('<g class=', "<g data-kind='part' class=")
      .replaceAll('class="pele-', 'class="renamed-');
    await route.fulfill({ response, body });
  });
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const diagram = await drawn(tag(readSample('flowchart-styled-triage')));
  await expect(diagram.locator('svg [data-kind].renamed-nodes')).toBeAttached();
  for (const name of [
    'flowchart-seven-leaves',
    'sequence-ten-participants',
    'class-subclasses',
    'gantt-long-names',
  ]) {
    const outcome = await diagram.evaluate(async (element, source) => {
      await Object.assign(element, { source }).draw();
      const { size } = await element.toBlob({ format: 'svg' });
      return [element.status, element.drawnBy, element.svg.querySelectorAll('text').length > 3, size > 0];
    }, readSample(name));
    expect(outcome, name).toEqual(['ready', 'pele', true, true]);
  }
});
