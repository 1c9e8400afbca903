import { writeFileSync } from 'node:fs';
import rehypeShiki from '@shikijs/rehype';
import fc from 'fast-check';
import { minify } from 'html-minifier-terser';
import rehypeMermaid from 'mermaid-diagram/rehype';
import rehypeStringify from 'rehype-stringify';
import { expect, FLOW, settled, test, wordsOf } from '../support/test.js';
import { fence, PIPELINES, remark } from './markdown-support.js';

const BRACES = 'mindmap\n  root{{Hub}}\n    a["{% raw {#x"]\n      b["</mermaid-diagram>"]\n    c["R&D"]';
const BAD = 'flowchart LR\n  a --> b\n  b --> --> c';

for (const [name, render] of Object.entries(PIPELINES)) {
  test.describe(name, () => {
    for (const prerender of [true, false]) {
      test(`the source survives a minifier and holds no template syntax (prerender: ${prerender})`, async ({
        page,
        drawn,
      }) => {
        const html = render(`- item\n\n${fence(BRACES, ' caption="{{ x }}"').replace(/^/gm, '  ')}`, {
          prerender,
        });
        expect(html).not.toMatch(/\{[{%#]/);
        expect(html.includes('<svg')).toBe(prerender);
        const options = {
          collapseWhitespace: true,
          decodeEntities: true,
          removeComments: true,
          removeAttributeQuotes: true,
        };
        const diagram = await drawn(
          `${await minify(html, options)}<mermaid-diagram id="plain"></mermaid-diagram>`,
        );
        const plain = page.locator('#plain');
        await plain.evaluate((element, source) => ((element.source = source), element.draw()), BRACES);
        await settled(diagram);
        expect(await wordsOf(diagram)).toEqual(await wordsOf(plain));
      });
    }

    test('fence attributes reach the tag, but not scripts or another source', async ({ drawn }) => {
      const info = ` {#orders .wide .framed caption='Say "hi" {to} <b>' alt="A &amp; B" controls=zoom reflow folded=* highlight=pay tour keep-direction onclick="x()" src=/x data-n=1}`;
      const diagram = await drawn(
        render(fence(FLOW, info), { attributes: { class: 'all', controls: 'none', theme: 'dark' } }),
      );
      await expect(
        diagram.and(diagram.page().locator('[folded="*"][highlight=pay][tour][keep-direction]')),
      ).toHaveCount(1);
      expect(
        await diagram.evaluate(
          ({ id, className, caption, alt, controls, reflow, onclick, src, theme, dataset }) => ({
            id,
            className,
            caption,
            alt,
            controls,
            reflow,
            onclick,
            src,
            theme,
            n: dataset.n,
          }),
        ),
      ).toEqual({
        id: 'orders',
        className: 'all wide framed',
        caption: 'Say "hi" {to} <b>',
        alt: 'A & B',
        controls: 'zoom',
        reflow: true,
        onclick: null,
        src: null,
        theme: 'dark',
        n: '1',
      });
    });

    test('only mermaid fences are taken', () => {
      expect(render(fence(FLOW, '{#a}'))).toMatch(/^<mermaid-diagram id="a"/);
      expect(render(`~~~Mermaid\n${FLOW}\n~~~`)).toMatch(/^<mermaid-diagram/);
      expect(
        render(`${fence(FLOW, '-js')}\n\`\`\`\`md\n${fence(FLOW)}\`\`\`\`\n\n    mermaid`),
      ).not.toContain('<mermaid-diagram');
    });

    test('a bad diagram is reported at its line of the file, and can fail the build', async ({
      drawn,
    }, info) => {
      const body = `# Title\n\n${fence(FLOW)}\n> ${fence(`\n${BAD}`).replaceAll('\n', '\n> ')}`;
      const file = info.outputPath('page.md');
      writeFileSync(file, `---\ntitle: Cut off before parsing\n---\n${body}`);
      const errors = [];
      const html = render(body, { onError: (error) => errors.push([error.file, error.line]) }, file);
      expect(errors).toEqual([[file, 16]]);
      expect(() => render(body, { onError: 'throw', prerender: false }, 'virtual.md')).toThrow(
        /^virtual\.md:13: .*A node is expected/,
      );
      const diagram = (await drawn(html)).page().locator('mermaid-diagram').last();
      expect(await diagram.evaluate(({ error }) => [error.code, error.line])).toEqual(['syntax', 4]);
    });

    test('by default a bad diagram only warns', () => {
      const { warn } = console;
      const said = [];
      console.warn = (message) => said.push(message);
      try {
        render(fence('@startuml\nA -> B'), {}, 'a.md');
      } finally {
        console.warn = warn;
      }
      expect(said).toEqual([expect.stringMatching(/^a\.md:1: .*PlantUML/)]);
    });

    test('what the element would draw is no error', () => {
      const options = { onError: 'throw' };
      expect(render(fence('Flowchart LR\n  a --> b %% why'), options)).toContain('<svg');
      expect(render(fence('newType\n  a', ' engine=mermaid'), options)).toContain('<pre>');
      expect(render(fence(''), options)).toContain('<mermaid-diagram');
      expect(() => render(fence(FLOW), { onError: 'fail' })).toThrow('onError');
    });

    test('no label or caption can add markup', async ({ page }) => {
      const piece = fc.constantFrom(
        '<',
        '>',
        '&',
        "'",
        '{',
        '}',
        '%',
        '$&',
        '<script>',
        '</svg>',
        '<!--',
        ' ',
        'x',
      );
      const texts = fc
        .sample(fc.array(piece, { maxLength: 8 }), { seed: 6, numRuns: 60 })
        .map((list) => `a${list.join('')}z`);
      await page.setContent(
        texts
          .map((text) =>
            render(fence(`flowchart LR\n  n["${text}"]`, ` caption="${text}"`), { onError() {} }),
          )
          .join(''),
      );
      const found = await page.$$eval('body > *', (nodes) =>
        nodes.map((node) => [
          node.localName,
          node.getAttribute('caption').replaceAll('\u200b', ''),
          node.querySelector('script'),
        ]),
      );
      expect(found).toEqual(texts.map((text) => ['mermaid-diagram', text, null]));
    });
  });
}

test('Shiki, after the rehype plug-in, highlights the other fences only', async ({ drawn, page }) => {
  const file = await remark()
    .use(rehypeMermaid)
    .use(rehypeShiki, { theme: 'nord', langs: ['js', 'mermaid'] })
    .use(rehypeStringify)
    .process(`${fence(FLOW)}\n\`\`\`js\nlet a;\n\`\`\``);
  await settled(await drawn(String(file)));
  await expect(page.locator('pre.shiki')).toHaveText(['let a;']);
});
