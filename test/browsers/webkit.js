/** WebKitGTK through plain WebDriver, on a virtual display. */
import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { ensurePackages, which } from '../../scripts/system.js';
import { freePort } from '../support/port.js';

/** WebDriver's codes for the keys that are not characters. */
const KEY_CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };
const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });

export async function start() {
  ensurePackages({
    'webkit2gtk-driver': () => which('WebKitWebDriver'),
    xvfb: () => which('xvfb-run'),
    xauth: () => which('xauth'),
  });
  const port = await freePort();
  const display = ['--auto-servernum', '--server-args=-screen 0 1280x900x24'];
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn('xvfb-run', [...display, 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => driver.exitCode === null && driver.signalCode === null && process.kill(-driver.pid);
  process.once('exit', stop);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await expect(() => send('GET', '/status')).toPass({ timeout: 60_000 });
  const { sessionId, capabilities } = await send('POST', '/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
  });
  const command = (path, body) => send('POST', `/session/${sessionId}${path}`, body);
  const mouse = (...actions) => command('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const click = (x, y) => mouse(moveTo(x, y), DOWN, UP);

  return {
    version: capabilities.browserVersion,
    open: (url) => command('/url', { url }),
    async evaluate(script, argument = null) {
      const { value, error } = await command('/execute/async', {
        script: `const [argument, done] = arguments;
          (async () => (${script})(argument))().then((value) => done({ value }), (error) => done({ error: String(error) }));`,
        args: [argument],
      });
      if (error) throw new Error(error);
      return value;
    },
    move: (x, y) => mouse(moveTo(x, y)),
    click,
    tap: click,
    drag: (from, to) => mouse(moveTo(...from), DOWN, { ...moveTo(...to), duration: 100 }, UP),
    press(combination) {
      const keys = combination.split(/\+(?=.)/).map((key) => KEY_CODES[key] ?? key);
      const actions = [
        ...keys.map((value) => ({ type: 'keyDown', value })),
        ...keys.reverse().map((value) => ({ type: 'keyUp', value })),
      ];
      return command('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    close: () => send('DELETE', `/session/${sessionId}`).finally(stop),
  };
}
