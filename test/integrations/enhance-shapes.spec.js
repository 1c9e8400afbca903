import MarkdownIt from 'markdown-it';
import { marked } from 'marked';
import { codeToHtml } from 'shiki';
import { MODULE } from '../support/site.js';
import { escapeHtml, expect, settled, test, wordsOf } from '../support/test.js';

/** Indentation and line breaks both carry meaning here, and the labels need decoding exactly once. */
const SOURCE = 'mindmap\n  root((Tea & cake))\n\n    Green\n      a["Sencha<br>Matcha"]\n    Black';
const WORDS = ['&', 'Black', 'Green', 'Matcha', 'Sencha', 'Tea', 'cake'];
const TEXT = escapeHtml(SOURCE);
const FENCE = `\`\`\`mermaid\n${SOURCE}\n\`\`\``;
const lines = (wrap) => TEXT.split('\n').map(wrap).join('');
const tokens = TEXT.replace(/root|Green/g, '<span class="token keyword">$&</span>');
const head = '<script type="module" src="/dist/cdn/auto.js"></script>';

const SHAPES = {
  'markdown-it': new MarkdownIt().render(FENCE),
  marked: marked.parse(FENCE),
  Shiki: (await codeToHtml(SOURCE, { lang: 'mermaid', theme: 'nord' })).replace(
    '<pre',
    '<pre data-language="mermaid"',
  ),
  Pandoc: `<pre class="mermaid"><code>${TEXT}</code></pre>`,
  'a div': `<div class="mermaid">\n${TEXT}\n</div>`,
  'a div with bare markup': `<div class="mermaid">${SOURCE}</div>`,
  'a pre with bare markup': `<pre class="mermaid">${SOURCE}</pre>`,
  Sphinx: `<div class="highlight-mermaid notranslate"><div class="highlight"><pre><span></span>${tokens}</pre></div></div>`,
  Marp: `<marp-pre is="marp-pre" data-auto-scaling="downscale-only"><code class="language-mermaid">${TEXT}</code></marp-pre>`,
  GitHub: `<pre lang="mermaid"><code>${TEXT}</code></pre>`,
  Hugo: `<div class="highlight"><pre class="chroma"><code class="language-mermaid">${lines(
    (line, i) =>
      `<span class="line"><span class="ln">${i + 1}</span><span class="cl">${line}\n</span></span>`,
  )}</code></pre></div>`,
  Rouge: `<div class="language-mermaid highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${tokens}</code></pre></div></div>`,
  'Rouge with line numbers': `<div class="language-mermaid highlighter-rouge"><div class="highlight"><pre class="highlight"><code><table><tr><td class="rouge-gutter gl"><pre class="lineno">1\n2\n</pre></td><td class="rouge-code"><pre>${tokens}</pre></td></tr></table></code></pre></div></div>`,
  Prism: `<div class="code-toolbar"><pre class="language-mermaid"><code class="language-mermaid">${tokens}</code></pre><div class="toolbar"><button>Copy</button></div></div>`,
  VitePress: `<div class="language-mermaid"><button class="copy">Copy</button><span class="lang">mermaid</span><pre class="shiki"><code>${tokens}</code></pre><div class="line-numbers-wrapper">1</div></div>`,
  Docusaurus: `<div class="language-mermaid theme-code-block"><div><pre class="prism-code language-mermaid"><code>${lines(
    (line) => `<span class="token-line">${line || '\n'}<br></span>`,
  )}</code></pre><button><svg></svg>Copy</button></div></div>`,
  'Expressive Code': `<div class="expressive-code"><figure class="frame"><figcaption></figcaption><pre data-language="mermaid"><code>${lines(
    (line, i) =>
      `<div class="ec-line"><div class="gutter">${i + 1}</div><div class="code">${line || '\n'}</div></div>`,
  )}</code></pre><div class="copy"><button>Copy</button></div></figure></div>`,
  'reveal.js with line numbers': `<pre class="code-wrapper"><code class="mermaid hljs"><table class="hljs-ln">${lines(
    (line) =>
      `<tr><td class="hljs-ln-numbers"><div></div></td><td class="hljs-ln-code">${line || ' '}</td></tr>`,
  )}</table></code><code class="mermaid fragment">${TEXT}</code></pre>`,
};

test('every shape of fence becomes one diagram, and nothing of the block is left', async ({ page, open }) => {
  const sections = Object.entries(SHAPES).map(([name, html]) => `<section title="${name}">${html}</section>`);
  await open(sections.join(''), { head, script: false });
  await page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);
  const sizes = new Set();
  for (const name of Object.keys(SHAPES)) {
    await test.step(name, async () => {
      const section = page.getByTitle(name, { exact: true });
      const diagram = section.locator('mermaid-diagram');
      await settled(diagram);
      expect((await wordsOf(diagram)).sort()).toEqual(WORDS);
      sizes.add(await diagram.evaluate(({ svg }) => svg.getAttribute('viewBox')));
      expect(
        await section.evaluate(
          (node) => (node.querySelector('mermaid-diagram').remove(), node.textContent.trim()),
        ),
      ).toBe('');
    });
  }
  expect(sizes.size).toBe(1);
});

test('ids, classes and attributes are kept, but not the look of a code block', async ({ open }) => {
  const diagram = await open(
    `<pre class="wide" style="background: black" data-caption="Tea" onclick="boom()" src="/leak" source="info"><code id="tea" class="language-mermaid hljs framed" controls="none">${TEXT}</code></pre>`,
    { head, script: false },
  );
  await settled(diagram);
  expect(
    await diagram.evaluate((node) =>
      Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
    ),
  ).toEqual({
    id: 'tea',
    class: 'framed wide',
    caption: 'Tea',
    controls: 'none',
    'data-processed': 'true',
  });
});

test('other code, editors, drawn diagrams and existing tags are left alone', async ({ page, open }) => {
  const body = `<pre><code class="language-js">let mermaid;</code></pre>
    <pre><code class="language-mermaid-js">x</code></pre>
    <p>Inline <code class="language-mermaid">graph TD</code></p>
    <div contenteditable><pre class="mermaid">${TEXT}</pre></div>
    <div class="mermaid"><svg><text>Drawn by Mermaid</text></svg></div>
    <div class="mermaid"> </div>
    <div class="mermaid"><mermaid-diagram><pre><code class="language-mermaid">${TEXT}</code></pre></mermaid-diagram></div>`;
  await open(body);
  const result = await page.evaluate(async (url) => {
    const before = document.body.innerHTML;
    const made = (await import(url)).enhance();
    return [made.length, before === document.body.innerHTML];
  }, MODULE);
  expect(result).toEqual([0, true]);
});

test('fences of other languages are taken only where a site asks', async ({ page, open }) => {
  await open(`<pre><code class="language-blockdiag">blockdiag { a -> b }</code></pre>
    <div class="highlight-msc-block"><pre>box a;</pre></div><pre class="mermaid">${TEXT}</pre>`);
  const languages = await page.evaluate(async (url) => {
    const { enhance } = await import(url);
    return [undefined, ['blockdiag'], ['blockdiag', 'msc-block']].map((languages) =>
      enhance(document, { languages, observe: false }).map((diagram) => diagram.getAttribute('language')),
    );
  }, MODULE);
  expect(languages).toEqual([[null], ['blockdiag'], ['msc-block']]);
});
