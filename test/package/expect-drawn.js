import { createServer } from 'node:http';
import sirv from 'sirv';
import { pageWith } from '../support/site.js';
import { ENGINES, expect, FLOW, settled, tag, wordsOf } from '../support/test.js';

export const BOTH_ENGINES = ENGINES.map((engine) => tag(FLOW, `engine="${engine}"`)).join('');

/** Opens a page that holds BOTH_ENGINES. */
export async function expectDrawn(page, url) {
  await page.goto(url);
  for (const engine of ENGINES) {
    const diagram = page.locator(`[engine=${engine}]`);
    await settled(diagram);
    await expect(diagram).toHaveJSProperty('drawnBy', engine);
    expect(await wordsOf(diagram)).toContain('Cart');
  }
}

export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(server, { origin: `http://127.0.0.1:${server.address().port}` });
}

/** Serves nothing but `folder`, under a path of its own, and draws with its module and its plain script. */
export async function expectCdnToDraw(page, folder, place) {
  const PATH = '/static/v1/diagrams';
  const files = sirv(folder, { dev: true });
  let script;
  const answer = (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    if (request.url.startsWith(PATH))
      files(Object.assign(request, { url: request.url.slice(PATH.length) }), response);
    else
      response
        .setHeader('content-type', 'text/html')
        .end(pageWith(BOTH_ENGINES, { head: script, script: false }));
  };
  const servers = [await listen(answer), await listen(answer)];
  const base = (place === 'a subfolder' ? '' : servers[1].origin) + PATH;
  try {
    for (const attributes of [
      `type="module" src="${base}/mermaid-diagram.js"`,
      `src="${base}/mermaid-diagram.classic.js"`,
    ]) {
      script = `<script ${attributes}></script>`;
      await expectDrawn(page, `${servers[0].origin}/blog/post/`);
    }
  } finally {
    for (const server of servers) server.close().closeAllConnections();
  }
}
