import { defineConfig } from '@playwright/test';
import { specLaunchOptions } from './support/browser.js';

export default defineConfig({
  testMatch: '**/*.spec.js',
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: { launchOptions: specLaunchOptions, viewport: { width: 1280, height: 800 } },
});
