import { defineConfig } from '@playwright/test';
import shared from '../playwright.config.js';

export default defineConfig(shared, {
  testMatch: 'install.js',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 120_000 },
  reporter: 'list',
});
