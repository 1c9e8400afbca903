import { defineConfig } from '@playwright/test';
import base from '../playwright.config.js';

export default defineConfig(base, {
  testMatch: '*.wp.js',
  outputDir: '../../test-results/wordpress',
  globalSetup: './site.js',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
});
