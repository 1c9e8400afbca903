import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { ensurePackages, findChromium } from '../../scripts/system.js';
import { launchOptions } from '../support/browser.js';

export async function start() {
  ensurePackages({ chromium: () => findChromium() || existsSync(chromium.executablePath()) });
  const browser = await chromium.launch({ ...launchOptions, executablePath: findChromium() });
  const page = await browser.newPage();
  return {
    version: browser.version(),
    open: (url) => page.goto(url),
    evaluate: (script, argument) => page.evaluate(script, argument),
    click: (x, y) => page.mouse.click(x, y),
    close: () => browser.close(),
  };
}
