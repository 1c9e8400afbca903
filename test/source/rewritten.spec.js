/** Other scripts rewrite a page's text, before the element reads it and after. */
import { MODULE } from '../support/site.js';
import { escapeHtml, expect, test } from '../support/test.js';

const FLOW =
  'flowchart LR\n  cart[Fill cart 🛒] -- go --> pay[Pay invoice]\n  pay --> ship["<b>Ship</b> it"]';
const CHILDREN = [
  escapeHtml(FLOW),
  FLOW,
  `<pre><code>${escapeHtml(FLOW)}</code></pre>`,
  'sequenceDiagram\n  cart->>pay: Pay invoice 🛒',
  'stateDiagram\n  cart --> pay: Fill 🛒',
];

/** In the page: each rewriter, as the real one changes the DOM. */
function defineRewriters() {
  const textsOf = (root) =>
    [...root.childNodes].flatMap((node) => (node instanceof Text ? node : textsOf(node)));
  const replacing = (pattern, html) => (root) => {
    for (const node of textsOf(root)) {
      const escaped = node.data.replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`);
      node.replaceWith(document.createRange().createContextualFragment(escaped.replace(pattern, html)));
    }
  };
  const searching = (words, options) => (root) => new window.Mark(root).mark(words, options);
  window.rewriters = {
    'mark.js': searching('pay'),
    'mark.js in the keyword and across words': searching('a i', { element: 'em' }),
    Sphinx: replacing(/pay/gi, '<span class="highlighted">$&</span>'),
    'MkDocs Material': replacing(
      /^([^]*?)(pay)([^]*)$/,
      '<span>$1<mark data-md-highlight>$2</mark>$3</span>',
    ),
    'an annotator': replacing(/cart/g, '<note-mark class="note">$&</note-mark>'),
    Twemoji: replacing(/🛒/g, '<img class="emoji" draggable="false" alt="$&">'),
    translator: replacing(/[^]+/g, '<font style="vertical-align: inherit;"><font>Ein Diagramm</font></font>'),
    typographer: (root) => textsOf(root).forEach((node) => (node.data = node.data.replaceAll('--', '—'))),
    hyphenator: (root) =>
      textsOf(root).forEach((node) => (node.data = node.data.replace(/\w{3}\B/g, '$&\xad'))),
    'a bare mark': replacing(/\bpay\b/g, '<mark>$&</mark>'),
  };
}

test('a diagram is unchanged by highlighters, emoji replacers, translators and typographers', async ({
  page,
  open,
}) => {
  await open('', { head: '<script src="/node_modules/mark.js/dist/mark.js"></script>' });
  await page.evaluate(defineRewriters);
  const changed = await page.evaluate(
    async ([url, all]) => {
      await import(url);
      const drawing = async (diagram) => (
        await diagram.draw(),
        diagram.svg?.innerHTML ?? diagram.error.message
      );
      const make = (children) =>
        Object.assign(document.createElement('mermaid-diagram'), { innerHTML: children });
      const show = (diagram) => (document.body.replaceChildren(diagram), diagram);
      const changed = [];
      for (const children of all) {
        const plain = await drawing(show(make(children)));
        for (const [name, rewrite] of Object.entries(window.rewriters)) {
          const moments = {
            connected: (diagram) => rewrite(show(diagram)),
            drawn: async (diagram) => (await drawing(show(diagram)), rewrite(diagram)),
            // What these three lose before the element has seen it is gone, or is left to the repairs.
            ...(!/translator|typographer|hyphenator/.test(name) && {
              parsed: (diagram) => (rewrite(diagram), show(diagram)),
            }),
          };
          for (const [moment, act] of Object.entries(moments)) {
            const diagram = make(children);
            await act(diagram);
            if ((await drawing(diagram)) !== plain) changed.push(`${name}, once ${moment}: ${children}`);
          }
        }
      }
      return changed;
    },
    [MODULE, CHILDREN],
  );
  expect(changed).toEqual([]);
});

test("the page's own change is still drawn after a translation", async ({ page, drawn }) => {
  const diagram = await drawn(`<mermaid-diagram>${FLOW}</mermaid-diagram>`);
  await page.evaluate(defineRewriters);
  await diagram.evaluate((element) => window.rewriters.translator(element));
  await diagram.evaluate((element) => (element.textContent = 'flowchart LR\n  Next'));
  await expect(diagram.locator('.stage svg')).toHaveText('Next');
});

test("a formula that KaTeX's auto-render has typeset is drawn as written", async ({ page, open }) => {
  const scripts = ['katex.min.js', 'contrib/auto-render.min.js'];
  await open('', {
    head: scripts.map((file) => `<script src="/node_modules/katex/dist/${file}"></script>`).join(''),
  });
  const source = 'flowchart LR\n  a["$$x^2$$"] -->|"$$\\frac{1}{2} + y$$"| b["Sum $$\\sum_i a_i$$"]';
  const outcomes = await page.evaluate(
    async ([url, source]) => {
      await import(url);
      const outcomes = [];
      for (const moment of ['never', 'before', 'after']) {
        const diagram = Object.assign(document.createElement('mermaid-diagram'), { textContent: source });
        if (moment === 'before') window.renderMathInElement(diagram);
        document.body.replaceChildren(diagram);
        await diagram.draw();
        if (moment === 'after') window.renderMathInElement(document.body);
        await diagram.draw();
        const formulas = [...(diagram.svg?.querySelectorAll('math') ?? [])].map((math) => math.textContent);
        outcomes.push({ typeset: diagram.querySelectorAll('.katex').length, error: diagram.error, formulas });
      }
      return outcomes;
    },
    [MODULE, source],
  );
  const { error, formulas } = outcomes[0];
  expect(formulas).toHaveLength(3);
  expect(outcomes).toEqual([0, 3, 3].map((typeset) => ({ typeset, error, formulas })));
});
