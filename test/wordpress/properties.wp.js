/** Seeded posts, saved by an Author and shown by WordPress. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { assertLinear, elementsOf, families, runs, SCALE, soup, textOf } from '../properties/support.js';
import { test as base } from './support.js';

// prettier-ignore
const POST = [
  '[mermaid]', '[/mermaid]', '[mermaid ', '[mermaid /]', '[[mermaid]', ']', '[', ' /]', 'caption="',
  'packed=', '<a title="', "<a title='", '">', "'>", '</a>', '"', "'", ' onmouseover=x y', '<', '>', '&lt;',
  '&#91;', '\\', '<!-- ', ' -->', '<br>', '<p>', '<textarea>', '</textarea>', '<title>', 'img src onerror=x',
  'x', ' ', '\n\n', '<!-- wp:shortcode -->', '<!-- /wp:shortcode -->', '[caption width=9 caption="',
  '[/caption]', '\\x22', '<a b=c', '<!-- wp:mermaid-diagram/diagram --><figure id="', '"><code>x',
  '<!-- /wp:mermaid-diagram/diagram -->',
];
// prettier-ignore
const SOURCE = [
  'a', ' ', '\n', '\n\n', '"', "'", '<|--', '-->', '<<b>>', 'a<b', '[', ']', '[gallery]', '\\', ':-)', 'é',
  '$1',
];
/** The shortcode's attributes that these posts can spell. kses lets an `id` through on any element. */
const OURS = ['caption', 'id', 'src'];

const test = base.extend({
  /** Calls an action of filters.php. */
  php: async ({ baseURL }, use) => {
    const script = `${import.meta.dirname}/filters.php`;
    const php = spawn('php', [script, process.env.WORDPRESS_ROOT, new URL(baseURL).host], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const answers = createInterface({ input: php.stdout })[Symbol.asyncIterator]();
    await use(async (action, content = '') => {
      php.stdin.write(`${JSON.stringify([action, content])}\n`);
      return JSON.parse((await answers.next()).value);
    });
    php.stdin.end();
  },
});
test.describe.configure({ timeout: 120_000 * Math.max(1, SCALE) });

const attributeOf = (property) =>
  property.replace('className', 'class').replace(/^aria/, 'aria-').toLowerCase();
const elementsIn = (html) => elementsOf(fromHtml(html, { fragment: true }));

/** A whole shortcode, with pieces of a post before, inside and after each of its tags. */
const aroundShortcode = fc
  .array(soup(POST, 3), { minLength: 4, maxLength: 4 })
  .map(([a, b, c, d]) => `${a}[mermaid ${b}]${c}[/mermaid]${d} onmouseover=x y">`);

test('no element or attribute appears that kses would not have let through', async ({ php }) => {
  const allowed = {
    ...(await php('allowed')),
    'mermaid-diagram': Object.fromEntries(OURS.map((name) => [name, true])),
  };
  await fc.assert(
    fc.asyncProperty(fc.oneof(soup(POST), aroundShortcode), async (post) => {
      for (const { tagName, properties } of elementsIn(await php('show', post))) {
        assert.ok(allowed[tagName], `<${tagName}>`);
        for (const name of Object.keys(properties))
          assert.ok(allowed[tagName][attributeOf(name)], `<${tagName} ${name}>`);
      }
    }),
    runs(2000),
  );
});

test('any source comes through as it was typed', async ({ php }) => {
  await fc.assert(
    fc.asyncProperty(soup(SOURCE), async (text) => {
      const source = `flowchart LR\n${text};`;
      const shown = elementsIn(
        await php('show', `Before\n\n[mermaid]\n${source}\n[/mermaid]\n\n<em>After</em>`),
      );
      const textIn = (name) => textOf(shown.find(({ tagName }) => tagName === name));
      assert.deepEqual([textIn('pre'), textIn('em')], [source, 'After']);
    }),
    runs(300),
  );
});

test('the filters take time in line with the post', ({ php }) =>
  assertLinear(families(POST, ['[mermaid]', '[mermaid ', '[/mermaid] [mermaid /] '], 200), (post) =>
    php('cost', post),
  ));
