import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { ensurePackages, findChromium } from '../../scripts/system.js';
import { launchOptions } from '../support/browser.js';
import { pageDriver } from './page-driver.js';

export async function start() {
  ensurePackages({ chromium: () => findChromium() || existsSync(chromium.executablePath()) });
  const browser = await chromium.launch({ ...launchOptions, executablePath: findChromium() });
  const page = await browser.newPage({ hasTouch: true });
  return {
    version: browser.version(),
    ...pageDriver(page),
    close: () => browser.close(),
  };
}
