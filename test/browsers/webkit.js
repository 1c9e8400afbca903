/** WebKitGTK through plain WebDriver, on a virtual display. */
import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { ensurePackages, which } from '../../scripts/system.js';
import { freePort } from '../support/port.js';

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
    click(x, y) {
      const actions = [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return command('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    close: () => send('DELETE', `/session/${sessionId}`).finally(stop),
  };
}
