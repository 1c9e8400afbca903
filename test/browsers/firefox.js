/** Playwright drives only its own build of Firefox; Puppeteer drives Debian's. */
import puppeteer from 'puppeteer-core';
import { ensurePackages, which } from '../../scripts/system.js';
import { pageDriver } from './page-driver.js';

export async function start() {
  ensurePackages({ 'firefox-esr': () => which('firefox-esr') });
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: which('firefox-esr'),
    defaultViewport: null,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    ...pageDriver(page),
    close: () => browser.close(),
  };
}
