/** Installs the package outside the checkout, both ways, and uses it there. The git install takes the last commit. */
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import sirv from 'sirv';
import { pageWith, ROOT } from '../support/site.js';
import { expect, FLOW, test } from '../support/test.js';
import { newApp, npm } from './app.js';
import { IMPORT_EVERY_ENTRY, manifest } from './entries.js';
import { BOTH_ENGINES, expectCdnToDraw, expectDrawn, listen } from './expect-drawn.js';

const LIMITS = { megabytes: 90, packages: 60 };
const BUNDLERS = [`vite@${manifest.devDependencies.vite}`, 'esbuild@^0.28.2'];

const SOURCES = {
  'a tarball'({ root }) {
    npm(ROOT, 'pack', '--pack-destination', root);
    return `./${readdirSync(root).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`,
};

/** The two ways of docs/install.md. */
const ESBUILD = {
  'with --splitting': { flags: ['--splitting'], head: '' },
  'with the package left to an import map': {
    flags: ['--external:mermaid-diagram'],
    head: `<script type="importmap">
      { "imports": { "mermaid-diagram": "/node_modules/mermaid-diagram/dist/cdn/mermaid-diagram.js" } }
    </script>`,
  },
};

const pageLoading = (script, body, head = '') =>
  pageWith(body, { head: `${head}<script type="module" src="${script}"></script>`, script: false });

for (const [name, source] of Object.entries(SOURCES)) {
  test.describe(`installed from ${name}`, () => {
    test.describe.configure({ mode: 'default' });
    test.use({ cold: true });
    let app;
    test.beforeAll(() => (app = newApp()).install(source(app)));
    test.afterAll(() => app.remove());

    test('it is light', () => {
      const { megabytes, packages } = app.weigh();
      console.log(`${megabytes.toFixed(1)} MB in ${packages} packages`);
      expect(megabytes).toBeLessThanOrEqual(LIMITS.megabytes);
      expect(packages).toBeLessThanOrEqual(LIMITS.packages);
    });

    test('every entry imports, and has types that need nothing more', () => {
      expect(app.run('node', '--input-type=module', '-e', IMPORT_EVERY_ENTRY)).toBe('');
      // The frameworks' entries need their framework.
      app.write('entries.ts', IMPORT_EVERY_ENTRY.replace(/import '[^']+\/(react|vue|svelte)';/g, ''));
      const flags = '--noEmit --strict --module nodenext --target es2022'.split(' ');
      expect(app.run('node', `${ROOT}/node_modules/typescript/bin/tsc`, ...flags, 'entries.ts')).toBe('');
    });

    test('the command writes every format with no browser', () => {
      const draw = (...args) => app.run('mermaid-diagram', ...args, '--out-dir', 'out');
      app.write('flow.mmd', FLOW);
      for (const format of ['svg', 'png', 'pdf', 'txt', 'json']) draw('flow.mmd', '-e', format);
      for (const format of ['svg', 'txt']) expect(app.read(`out/flow.${format}`)).toContain('Ship');
      expect(JSON.parse(app.read('out/flow.json')).nodes).toHaveLength(3);
      expect(new Set(PNG.sync.read(app.read('out/flow.png', null)).data).size).toBeGreaterThan(50);
      expect(String(execFileSync('pdftotext', [app.path('out/flow.pdf'), '-']))).toContain('Ship');

      app.write('other.mmd', FLOW);
      draw('other.mmd', '--engine', 'mermaid');
      expect(app.read('out/other.svg')).toContain('Ship');
      expect(app.read('out/other.svg')).not.toContain('pele-node');

      app.write('guide.md', `# Guide\n\n\`\`\`mermaid\n${FLOW}\n\`\`\`\n`);
      draw('guide.md');
      expect(app.read('out/guide-1.svg')).toContain('Ship');
    });

    test('dist/cdn draws', async ({ page }) => {
      for (const place of ['a subfolder', 'a second origin'])
        await expectCdnToDraw(page, app.path('node_modules/mermaid-diagram/dist/cdn'), place);
    });

    test.describe('with a bundler', () => {
      test.beforeAll(() => app.install(...BUNDLERS));

      test("it draws in Vite's build and dev server", async ({ page }) => {
        app.write(
          'main.js',
          "import 'mermaid-diagram';\nimport 'mermaid-diagram/styles/mermaid-diagram.css';",
        );
        app.write('index.html', pageLoading('/main.js', BOTH_ENGINES));
        const vite = await import(pathToFileURL(createRequire(app.path('main.js')).resolve('vite')).href);
        const local = { host: '127.0.0.1', port: 0 };
        const config = { root: app.root, logLevel: 'error', server: local, preview: local };
        await vite.build(config);
        const servers = [await vite.preview(config), await (await vite.createServer(config)).listen()];
        try {
          for (const server of servers) await expectDrawn(page, server.resolvedUrls.local[0]);
        } finally {
          for (const server of servers) await server.close();
        }
      });

      for (const [way, { flags, head }] of Object.entries(ESBUILD)) {
        test(`it draws, and stays lazy, in esbuild ${way}`, async ({ page }) => {
          app.write('app.js', "import 'mermaid-diagram';");
          app.run(
            'esbuild',
            'app.js',
            '--bundle',
            '--minify',
            '--format=esm',
            '--outdir=public',
            '--log-level=warning',
            ...flags,
          );
          app.write('drawn.html', pageLoading('/public/app.js', BOTH_ENGINES, head));
          app.write('empty.html', pageLoading('/public/app.js', '', head));
          const server = await listen(sirv(app.root, { dev: true }));
          try {
            await expectDrawn(page, `${server.origin}/drawn.html`);
            await page.goto(`${server.origin}/empty.html`);
            const urls = await page.evaluate(() =>
              performance.getEntriesByType('resource').map(({ name }) => name),
            );
            const bytes = urls
              .filter((url) => url.endsWith('.js'))
              .reduce((sum, url) => sum + gzipSync(app.read(new URL(url).pathname)).length, 0);
            console.log(`${(bytes / 1000).toFixed(1)} KB for a page with no diagram`);
            expect(bytes).toBeGreaterThan(5000);
            expect(bytes).toBeLessThanOrEqual(28_000);
          } finally {
            server.close().closeAllConnections();
          }
        });
      }
    });
  });
}
