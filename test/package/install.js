/** Installs the package outside the checkout, both ways, and uses it there. The git install takes the last commit. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { pageWith, ROOT } from '../support/site.js';
import { expect, test } from '../support/test.js';
import { BOTH_ENGINES, expectCdnToDraw, expectDrawn } from './expect-drawn.js';

const npm = (cwd, ...args) => execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: 'inherit' });

const SOURCES = {
  'a tarball'(app) {
    npm(ROOT, 'pack', '--pack-destination', app);
    return `./${readdirSync(app).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it draws in a Vite app and from dist/cdn`, async ({ page }) => {
    const root = mkdtempSync(join(tmpdir(), 'mermaid-diagram-app-'));
    const write = (file, text) => writeFileSync(join(root, file), text);
    const servers = [];
    try {
      write('package.json', '{ "private": true, "type": "module" }');
      write('main.js', "import 'mermaid-diagram';\nimport 'mermaid-diagram/styles/mermaid-diagram.css';");
      write(
        'index.html',
        pageWith(BOTH_ENGINES, { head: '<script type="module" src="/main.js"></script>', script: false }),
      );
      npm(root, 'install', '--no-audit', '--no-fund', source(root), `vite@${manifest.devDependencies.vite}`);

      const vite = await import(pathToFileURL(createRequire(join(root, 'main.js')).resolve('vite')).href);
      const local = { host: '127.0.0.1', port: 0 };
      const config = { root, logLevel: 'error', server: local, preview: local };
      await vite.build(config);
      servers.push(await vite.preview(config), await (await vite.createServer(config)).listen());
      for (const server of servers) await expectDrawn(page, server.resolvedUrls.local[0]);

      for (const place of ['a subfolder', 'a second origin'])
        await expectCdnToDraw(page, join(root, 'node_modules/mermaid-diagram/dist/cdn'), place);

      // Here only the declared dependencies are installed.
      const entries = Object.keys(manifest.exports).filter((path) => manifest.exports[path].default);
      const imports = entries.map((path) => `import 'mermaid-diagram${path.slice(1)}';`).join('');
      expect(
        execFileSync(process.execPath, ['--input-type=module', '-e', imports], { cwd: root }),
      ).toHaveLength(0);
    } finally {
      for (const server of servers) await server.close();
      rmSync(root, { recursive: true, force: true });
    }
  });
}
