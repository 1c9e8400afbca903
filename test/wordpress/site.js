/** Starts a private copy of Debian's WordPress on loopback, with the plug-in uploaded as a user would. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, expect } from '@playwright/test';
import { which } from '../../scripts/system.js';
import { ZIP } from '../../scripts/wordpress-zip.js';
import { launchOptions } from '../support/browser.js';
import { freePort } from '../support/port.js';
import { logIn, PASSWORD, stayLocal } from './support.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const PATIENCE = { timeout: 90_000 };

function copyWordPress(root, settings) {
  // Debian links some files from other packages, and from /etc.
  execFileSync('cp', ['-RL', '/usr/share/wordpress', root]);
  cpSync(here('must-use.php'), join(root, 'wp-content/mu-plugins/test.php'));
  const defines = Object.entries(settings).map(
    ([name, value]) => `define('${name}', ${JSON.stringify(value)});`,
  );
  const config = ['<?php', ...defines, "$table_prefix = 'wp_';", "require_once ABSPATH . 'wp-settings.php';"];
  writeFileSync(join(root, 'wp-config.php'), config.join('\n'));
}

async function uploadPlugin(origin) {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ baseURL: origin });
    page.setDefaultTimeout(PATIENCE.timeout);
    await stayLocal(page.context(), origin);
    await logIn(page, 'admin');
    await page.goto('/wp-admin/plugin-install.php?tab=upload');
    await page.locator('#pluginzip').setInputFiles(here(`../../${ZIP}`));
    await page.getByRole('button', { name: 'Install Now' }).click();
    await page.getByRole('link', { name: 'Activate Plugin' }).click();
    await page.getByText('Plugin activated.').waitFor();
  } finally {
    await browser.close();
  }
}

export default async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'wordpress-'));
  const [root, data, socket, log] = ['site', 'data', 'db.sock', 'php.log'].map((name) => join(folder, name));
  const servers = [];
  const serve = (command, args) => servers.push(spawn(command, args, { stdio: 'ignore' }));

  async function stop() {
    const running = servers.filter((server) => server.exitCode === null && server.signalCode === null);
    await Promise.all(running.map((server) => server.kill() && once(server, 'exit')));
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const database = ['--no-defaults', `--datadir=${data}`, `--user=${userInfo().username}`];
    execFileSync(which('mariadb-install-db'), [
      ...database,
      '--skip-test-db',
      '--auth-root-authentication-method=normal',
    ]);
    serve(which('mariadbd'), [
      ...database,
      `--socket=${socket}`,
      '--skip-networking',
      '--innodb-flush-log-at-trx-commit=0',
    ]);

    const host = `127.0.0.1:${await freePort()}`;
    const origin = `http://${host}`;
    copyWordPress(root, {
      DB_NAME: 'wordpress',
      DB_USER: 'root',
      DB_PASSWORD: '',
      DB_HOST: `localhost:${socket}`,
      DB_CHARSET: 'utf8mb4',
      WP_HOME: origin,
      WP_SITEURL: origin,
      WP_DEFAULT_THEME: 'twentytwentythree',
      WP_HTTP_BLOCK_EXTERNAL: true,
      DISABLE_WP_CRON: true,
      AUTOMATIC_UPDATER_DISABLED: true,
      FS_METHOD: 'direct',
      WP_DEBUG: true,
      WP_DEBUG_DISPLAY: false,
      WP_DEBUG_LOG: log,
    });
    await expect.poll(() => existsSync(socket), { ...PATIENCE, message: 'MariaDB starts' }).toBe(true);
    execFileSync('php', [here('install.php'), root, socket, host, PASSWORD], { stdio: 'inherit' });

    serve('php', ['-d', 'opcache.enable_cli=1', '-S', host, '-t', root]);
    await expect(() => fetch(`${origin}/wp-login.php`), 'PHP starts').toPass(PATIENCE);
    await uploadPlugin(origin);
    Object.assign(process.env, { WORDPRESS_ORIGIN: origin, WORDPRESS_LOG: log, WORDPRESS_ROOT: root });
    return stop;
  } catch (error) {
    await stop();
    throw error;
  }
}
