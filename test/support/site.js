import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MODULE = '/dist/cdn/mermaid-diagram.js';
export const BLANK = '/blank.html';
const BLANK_PAGE = '<!doctype html><link rel="icon" href="data:,">';

/** A whole page around `body`. `script: false` leaves the element's script out. */
export function pageWith(body, { head = '', html = '', script = true } = {}) {
  return `<!doctype html>
<html lang="en" ${html}><head><meta charset="utf-8"><title>Test</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="/favicon.ico">
${head}${script ? `<script type="module" src="${MODULE}"></script>` : ''}
</head><body>${body}</body></html>`;
}

/** Whether a path is that of a built or installed script, which no test changes. */
export const isFixedScript = (path) => /^\/(dist|node_modules)\/.+\.m?js$/.test(path);

/**
 * Serves the checkout on loopback, plus whatever a test puts there. With `cache`, a browser may keep
 * the fixed scripts.
 */
export async function startSite({ cache = false } = {}) {
  const setHeaders = (response, path) =>
    cache && isFixedScript(path) && response.setHeader('cache-control', 'max-age=86400, immutable');
  const files = sirv(ROOT, { dev: true, setHeaders });
  const standing = [
    ['/favicon.ico', (_, response) => response.writeHead(204).end()],
    [BLANK, (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(BLANK_PAGE)],
  ];
  let routes = new Map(standing);
  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    (routes.get(request.url.split('?')[0]) ?? files)(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    /** Answers `path` with a body, or hands it to a Node request handler. Returns its URL. */
    put(path, body, headers = {}) {
      const type = { html: 'text/html; charset=utf-8', js: 'text/javascript', css: 'text/css' }[
        path.split('.').pop()
      ];
      const send = (_, response) =>
        response.writeHead(200, { 'content-type': type ?? 'text/plain', ...headers }).end(body);
      routes.set(path, typeof body === 'function' ? body : send);
      return origin + path;
    },
    /** Forgets all that was put. */
    reset() {
      routes = new Map(standing);
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
