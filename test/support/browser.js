import { findChromium } from '../../scripts/system.js';

export const launchOptions = {
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic', '--no-first-run'],
};
