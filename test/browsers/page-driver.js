/** The part of a driver that is the same for a Playwright page and a Puppeteer page. */
export const pageDriver = (page) => ({
  open: (url) => page.goto(url, { timeout: 120_000 }),
  evaluate: (script, argument) => page.evaluate(script, argument),
  move: (x, y) => page.mouse.move(x, y),
  click: (x, y) => page.mouse.click(x, y),
  tap: (x, y) => page.touchscreen.tap(x, y),
  async drag(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 5 });
    await page.mouse.up();
  },
  async press(combination) {
    const keys = combination.split(/\+(?=.)/);
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  },
});
