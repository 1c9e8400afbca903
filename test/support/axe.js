import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * What axe finds wrong in a page and its frames, or `within` a selector, as `rule: markup`. Playwright's
 * AxeBuilder runs the same rules, but opens a second tab and describes every node that passes.
 */
export async function violationsOf(page, within = 'html', options = {}) {
  for (const frame of page.frames()) {
    if (await frame.evaluate(() => 'axe' in window)) continue;
    await frame.evaluate(`${AXE}; axe.configure({ allowedOrigins: ['<unsafe_all_origins>'] })`);
  }
  return page.evaluate(
    async ([within, options]) => {
      const { violations } = await window.axe.run(within, { resultTypes: ['violations'], ...options });
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
    [within, options],
  );
}
