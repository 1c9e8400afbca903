/** Makes docs/phone.png from the demo's two phones. Run `npm run build`, then `node demo/phone-picture.js`. */
import { chromium, expect } from '@playwright/test';
import { launchOptions } from '../test/support/browser.js';
import { ROOT, startSite } from '../test/support/site.js';

/** The demo's examples to show, each with a word of its own. */
const EXAMPLES = { 'a sequence diagram': 'Warehouse', 'a flowchart': 'suspicious' };

const site = await startSite();
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, reducedMotion: 'reduce' });
  await page.goto(`${site.origin}/demo/index.html#phone`);
  await page.addStyleTag({
    content: 'body { background: #fff } .phones { width: 796px; column-gap: 16px } .phone { height: 520px }',
  });
  const pairs = [];
  for (const [label, word] of Object.entries(EXAMPLES)) {
    await page.locator('#phone-example').selectOption({ label });
    for (const phone of ['#by-mermaid', '#by-us']) await expect(page.locator(phone)).toContainText(word);
    const picture = await page.locator('.phones').screenshot();
    pairs.push(`<img src="data:image/png;base64,${picture.toString('base64')}">`);
  }
  await page.setContent(
    `<!doctype html><body style="display: flex; gap: 48px; width: max-content; margin: 0; padding: 16px">${pairs.join('')}`,
  );
  await page.locator('body').screenshot({ path: `${ROOT}/docs/phone.png` });
} finally {
  await browser.close();
  site.close();
}
