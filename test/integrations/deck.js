import { expect, test as base } from '../support/test.js';

export const VERSIONS = [6, 5];

const FILES = {
  6: { root: '/node_modules/reveal.js/dist', core: 'reveal.mjs', plugin: (name) => `plugin/${name}.mjs` },
  5: {
    root: '/node_modules/reveal.js-5/dist',
    core: 'reveal.esm.js',
    plugin: (name) => `../plugin/${name}/${name}.esm.js`,
  },
};

function headOf({ version = 6, plugins = ['ours'], config = {}, theme = 'white', head = '' }) {
  const { root, core, plugin } = FILES[version];
  const urlOf = (name) => (name === 'ours' ? '/dist/cdn/reveal.js' : `${root}/${plugin(name)}`);
  return `<link rel="stylesheet" href="${root}/reveal.css"><link rel="stylesheet" href="${root}/theme/${theme}.css">${head}
<script type="module">
  import Reveal from '${root}/${core}';
  ${plugins.map((name) => `import ${name} from '${urlOf(name)}';`).join('\n')}
  window.Reveal = Reveal;
  addEventListener('pdf-ready', () => (window.pdfReady = true));
  Reveal.initialize({ transition: 'none', hash: true, ...${JSON.stringify(config)}, plugins: [${plugins}] }).then(() => {
    window.atStart = [...document.querySelectorAll('mermaid-diagram')].map(({ status, step }) => ({ status, step }));
  });
</script>`;
}

export const slides = (...contents) => contents.map((content) => `<section>${content}</section>`).join('');

export const goToSlide = (page, ...indices) =>
  page.evaluate((indices) => window.Reveal.slide(...indices), indices);

/** The deck's place, as `h/v`. */
export const expectPlace = (page, place) =>
  expect
    .poll(() => page.evaluate(() => Object.values(window.Reveal.getIndices()).slice(0, 2).join('/')))
    .toBe(place);

export const test = base.extend({
  /** Opens a deck of these slides, waits for its start, and returns its diagrams. */
  deck: ({ page, open }, use) =>
    use(async (sections, { at = '', script = false, ...options } = {}) => {
      const body = `<div class="reveal"><div class="slides">${sections}</div></div>`;
      await page.goto('about:blank');
      await open(body, { script, head: headOf(options), hash: at });
      await page.waitForFunction(() => window.atStart);
      return page.locator('mermaid-diagram');
    }),
});
