import { MODULE, pageWith } from '../support/site.js';
import { expect, FLOW, settled, tag, test, wordsOf } from '../support/test.js';
import { element, scriptsOf } from './support.js';

const only = (word) => `flowchart LR\n  ${word}`;
const shows = (diagram, words) => expect.poll(() => wordsOf(diagram).catch(() => [])).toEqual(words);

test('each place gives way to the one before it, and a change redraws', async ({ drawn, site }) => {
  const src = site.put('/a.mmd', only('file'));
  const diagram = await drawn(`<mermaid-diagram source="${only('attribute')}" src="${src}">${only('text')}
    </mermaid-diagram>`);
  await shows(diagram, ['attribute']);
  await diagram.evaluate((host, source) => (host.source = source), only('property'));
  await shows(diagram, ['property']);
  await diagram.evaluate((host) => host.removeAttribute('source'));
  await shows(diagram, ['file']);
  await diagram.evaluate((host, src) => (host.src = src), site.put('/b.mmd', only('other')));
  await shows(diagram, ['other']);

  await diagram.evaluate(
    (host, html) => {
      host.innerHTML = html;
      host.removeAttribute('src');
    },
    `Loading… <pre>${only('pre')}</pre><script type="text/vnd.mermaid">${only('script')}</script>`,
  );
  await shows(diagram, ['script']);
  await diagram.evaluate((host) => host.querySelector('script').remove());
  await shows(diagram, ['pre']);
  await diagram.evaluate((host, text) => (host.textContent = text), only('text'));
  await shows(diagram, ['text']);
  await diagram.evaluate((host) => host.firstChild.appendData('s'));
  await shows(diagram, ['texts']);
});

test('prerendered children, fallbacks and framework markers are not source', async ({ drawn, page }) => {
  const figure = `<figure slot="prerendered"><svg><text>old</text></svg><pre>${only('old')}</pre></figure>`;
  await drawn(
    element(only('a') + figure) +
      element(`${figure}${only('a')}<noscript>Needs JavaScript</noscript>`) +
      element(`<!--[--><!--?lit$1$-->${only('a')}<!--]-->`),
  );
  for (const diagram of await page.locator('mermaid-diagram').all()) await shows(diagram, ['a']);
});

test('an empty element is quiet', async ({ drawn, page, warnings }) => {
  await drawn(
    ['', '\n  ', '<pre> </pre>', '<p>&nbsp;</p>', '<br>\n', '<!-- later -->', '```mermaid\n```']
      .map(element)
      .join('') + `<p>${element('')}</p><pre>let unrelated;</pre>`,
  );
  for (const diagram of await page.locator('mermaid-diagram').all()) await settled(diagram, 'idle');
  expect(warnings).toEqual([]);
});

test('a clean source loads no code for recovery, files or repairs', async ({ drawn, page }) => {
  const recovery = /read-markup|fetch-source|draw-repaired/;
  await drawn(
    tag(FLOW) +
      element(`\n<pre><code>${FLOW}</code></pre>\n`) +
      element('<script type="text/vnd.mermaid">pie title Pets — “all”\n"Cats": 2</script>'),
  );
  expect((await scriptsOf(page)).join()).not.toMatch(recovery);
  await drawn(element('flowchart LR\na[x<br>y]'));
  expect((await scriptsOf(page)).join()).toMatch(recovery);
});

test('half a source is not drawn while the parser waits for the rest', async ({ page, site }) => {
  const head = `<script type="module" async src="${MODULE}"></script><script>
    seen = [];
    for (const type of ['mermaid-render', 'mermaid-error'])
      addEventListener(type, (event) => seen.push(event.target.id + ' ' + type));</script>`;
  const body = `${tag(FLOW, 'id="whole"')}<mermaid-diagram id="split" loading="eager">flowchart LR\n a --|> b</mermaid-diagram> `;
  const [start, end] = pageWith(body, { head, script: false }).split('|>');
  let response;
  site.put('/slow.html', (_, opened) => {
    (response = opened).writeHead(200, { 'content-type': 'text/html' }).write(start);
  });
  await page.goto(`${site.origin}/slow.html`, { waitUntil: 'commit' });
  await settled(page.locator('#whole'));
  await settled(page.locator('#split'), 'loading');

  // The page itself stays unfinished.
  response.write(`>${end}`);
  await shows(page.locator('#split'), ['a', 'b']);
  expect(await page.evaluate('seen')).toEqual(['whole mermaid-render', 'split mermaid-render']);
});
