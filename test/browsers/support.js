/**
 * Helpers for the files in suites/. Each of those exports `suite`, an object of checks by title. A check is
 * called with a site of its own and a browser, which has these methods in all three drivers:
 *
 * - `open(url)` and `evaluate(fn, argument)`
 * - `move(x, y)`, `click(x, y)` and `drag([x, y], [x, y])` with the mouse
 * - `tap(x, y)` with a finger. WebKitGTK has no touch input, so there it is a click.
 * - `press(key)`, such as "a", "Enter" or "Shift+Tab"
 */
import { expect as base } from '@playwright/test';
import { pageWith } from '../support/site.js';
import { ENGINES } from '../support/test.js';

export const expect = base.configure({ timeout: 30_000 });
export const PLAIN = 'body { font-family: "Liberation Sans", Arial }';
/** A page with the column of a phone. Not every driver can make its window that narrow. */
export const NARROW = `${PLAIN} body { width: 358px }`;

/** The checks that `checksFor(engine)` returns, once for Pele and once for Mermaid. */
export const inBothEngines = (checksFor) =>
  Object.fromEntries(
    ENGINES.flatMap((engine) =>
      Object.entries(checksFor(engine)).map(([title, check]) => [`${engine} ${title}`, check]),
    ),
  );

/** Opens a page and waits for its first diagram, which scripts can then reach as `window.diagram`. */
export async function draw(browser, site, body, { css = PLAIN, headers } = {}) {
  const head = `<link rel="stylesheet" href="${site.put('/page.css', css)}">`;
  await browser.open(site.put('/page.html', pageWith(body, { head }), headers));
  const error = await browser.evaluate(async () => {
    await customElements.whenDefined('mermaid-diagram');
    window.diagram = document.querySelector('mermaid-diagram');
    await window.diagram.draw();
    return window.diagram.error;
  });
  expect(error).toBeNull();
}

export async function exported(browser, options = {}) {
  const url = await browser.evaluate(async (options) => {
    const reader = new FileReader();
    reader.readAsDataURL(await window.diagram.toBlob(options));
    return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
  }, options);
  return Buffer.from(url.split(',')[1], 'base64');
}

/** The box of a word on screen, its centre, and the red channel of its colour. */
export const label = (browser, word) =>
  browser.evaluate((word) => {
    const holder = [...window.diagram.svg.querySelectorAll('*')].findLast(
      (each) => each.textContent.trim() === word,
    );
    const range = document.createRange();
    range.selectNodeContents(holder);
    const { x, y, width, height } = range.getBoundingClientRect();
    const style = getComputedStyle(holder);
    const red = +(holder instanceof SVGElement ? style.fill : style.color).match(/\d+/)[0];
    return { x, y, width, height, centre: [x + width / 2, y + height / 2], red };
  }, word);

/** The centre of an element in the diagram's shadow root, once it is displayed. */
export async function centreOf(browser, selector) {
  const find = () =>
    browser.evaluate((selector) => {
      const box = window.diagram.shadowRoot.querySelector(selector)?.getBoundingClientRect();
      return box?.width ? [box.x + box.width / 2, box.y + box.height / 2] : null;
    }, selector);
  await expect.poll(find, { message: `${selector} is displayed` }).not.toBeNull();
  return find();
}

export const property = (browser, name) => browser.evaluate((name) => window.diagram[name], name);
