/** The `site`, `context` and `page` fixtures, kept by each worker from one test to the next. */
import { test as base } from '@playwright/test';
import { isFixedScript, startSite } from './site.js';
import { Tab } from './tab.js';

export const test = base.extend({
  /** `test.use({ cold: true })` gives each test a new context and a new site, with nothing cached. */
  cold: [false, { option: true }],

  kept: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const kept = { site: await startSite({ cache: true }), tabs: new Map() };
      await use(kept);
      kept.site.close();
    },
    { scope: 'worker' },
  ],

  site: async ({ kept, cold }, use) => {
    const site = cold ? await startSite() : kept.site;
    const put = (path, ...answer) => {
      if (!cold && isFixedScript(path))
        throw new Error(`${path} may be cached. Use page.route(), or test.use({ cold: true }).`);
      return site.put(path, ...answer);
    };
    await use({ ...site, put });
    if (cold) site.close();
    else site.reset();
  },

  /** The options that a context is made with. Tests that agree on them share a tab. */
  device: (
    { contextOptions, deviceScaleFactor, hasTouch, isMobile, javaScriptEnabled, locale, userAgent },
    use,
  ) =>
    use({ deviceScaleFactor, hasTouch, isMobile, javaScriptEnabled, locale, userAgent, ...contextOptions }),

  /** The options that can be changed in an open tab. */
  look: ({ viewport, colorScheme, reducedMotion, forcedColors, contrast }, use) =>
    use({ viewport, colorScheme, reducedMotion, forcedColors, contrast }),

  /** Any of these makes a context one of a kind. */
  isSpecial: ({ bypassCSP, extraHTTPHeaders, offline, permissions, storageState, timezoneId }, use) =>
    use([bypassCSP, extraHTTPHeaders, offline, permissions, storageState, timezoneId].some(Boolean)),

  tab: async ({ browser, kept, cold, isSpecial, device, look }, use, testInfo) => {
    const key = cold || isSpecial ? undefined : JSON.stringify(device);
    const tab = kept.tabs.get(key) ?? (await Tab.open(browser));
    kept.tabs.delete(key);
    await tab.prepare(look);
    await use(tab);
    await tab.silence();
    const isSound =
      key && testInfo.status === 'passed' && (await tab.reset(kept.site.origin).catch(() => {}));
    if (isSound) kept.tabs.set(key, tab);
    else await tab.context.close();
  },

  context: ({ tab }, use) => use(tab.context),
  page: ({ tab }, use) => use(tab.page),
});
