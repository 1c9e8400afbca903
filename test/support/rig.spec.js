import { violationsOf } from './axe.js';
import { expect, test } from './test.js';

test.describe('a kept tab', () => {
  test.describe.configure({ mode: 'serial' });
  let first;
  let heard = 0;

  test('is left in a mess, with work under way', async ({ page, site, open }) => {
    first = page;
    await page.addInitScript(() => (window.injected = true));
    await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
    await page.setViewportSize({ width: 300, height: 300 });
    await open('', { script: false });
    await page.evaluate(() => (localStorage.a = sessionStorage.a = window.name = document.cookie = 'a=1'));
    await page.keyboard.down('Shift');

    const endless = site.put('/endless.txt', (_, response) => response.writeHead(200).write('a'));
    page.on('response', (response) => void (heard++, response.text()));
    await page.route('**/held.txt', async (route) =>
      route.fulfill({ response: await route.fetch({ url: endless }) }),
    );
    await page.evaluate((url) => (fetch('/held.txt').catch(String), fetch(url)), endless);
    await expect.poll(() => heard).toBe(1);
  });

  test('comes to the next test as new', async ({ page, open }) => {
    expect(page === first).toBe(true);
    await open('<p onclick="window.shift = event.shiftKey">Text</p>', { script: false });
    await page.locator('p').click();
    const state = await page.evaluate(async () => ({
      left: [window.injected, localStorage.a, sessionStorage.a, window.name, document.cookie].filter(Boolean),
      media: matchMedia('print, (prefers-color-scheme: dark)').matches,
      width: innerWidth,
      shift: window.shift,
      statuses: [(await fetch('/held.txt')).status, (await fetch('/endless.txt')).status],
    }));
    expect(state).toEqual({ left: [], media: false, width: 1280, shift: false, statuses: [404, 404] });
    expect(heard).toBe(1);
  });
});

test('axe finds a fault in a page and in its frame', async ({ page, open }) => {
  await open(
    '<main><button></button><iframe title="Frame" sandbox="allow-scripts" srcdoc="<input>"></iframe></main>',
    { script: false },
  );
  expect(await violationsOf(page, 'main')).toEqual(
    expect.arrayContaining(['button-name: <button></button>', 'label: <input>']),
  );
});
