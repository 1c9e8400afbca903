import { defineConfig } from '@playwright/test';
import shared from '../playwright.config.js';

export default defineConfig(shared, {
  testMatch: '*.host.js',
  outputDir: '../../test-results',
  workers: 1,
  reporter: 'list',
});
