/** Pages with the habits of real themes. Each gives the same with Mermaid's script and with ours. */
import { block } from './visit.js';

const MANUAL = 'mermaid.initialize({ startOnLoad: false });';
const OWN_LOOP = `for (const [i, el] of document.querySelectorAll('.mermaid').entries())
  el.innerHTML = (await mermaid.render('d' + i, el.textContent)).svg;
  report([...document.querySelectorAll('pre.mermaid > svg')].map((svg) => svg.id));`;

export const HABITS = {
  'initialises and waits, as mdbook-mermaid does': {
    page: ({
      tag,
    }) => `<style>.mermaid:not([data-processed]) { visibility: hidden }</style>${block('a', 'b')}${tag}
      <script>
        mermaid.initialize({ startOnLoad: true, theme: 'default' });
        const look = () => (document.querySelector('pre.mermaid > svg[viewBox]') ? report('found') : setTimeout(look, 20));
        look();
      </script>`,
    shows: 'a b',
    reports: 'found',
    live: 1,
  },
  'renders each block itself, in a module': {
    page: ({ module }) => `${block('a', 'b')}${block('c', 'd')}
      <script type="module">import mermaid from '${module}'; ${MANUAL} ${OWN_LOOP}</script>`,
    shows: 'a b c d',
    reports: ['d0', 'd1'],
    live: 2,
  },
  'renders each block itself, on load': {
    page: ({ tag }) =>
      `${tag}<script>mermaid.startOnLoad = false; onload = async () => { ${OWN_LOOP} }</script>${block('a', 'b')}`,
    shows: 'a b',
    reports: ['d0'],
    live: 1,
  },
  'rewrites elements that it kept from before the start': {
    page: ({ tag }) => `${block('a', 'b')}${block('c', 'd', 'div')}${tag}<script>
      const [first, second] = document.querySelectorAll('.mermaid');
      const again = async () => {
        if (onShow().shows !== 'a b c d') return setTimeout(again, 20);
        for (const word of ['once', 'twice']) {
          first.textContent = flow(word, 'x');
          first.removeAttribute('data-processed');
          await mermaid.run({ nodes: [first] });
        }
        second.innerHTML = (await mermaid.render('second', flow('y', 'z'))).svg;
        requestAnimationFrame(() => report([first, second].map((el) => el.isConnected)));
      };
      again();
    </script>`,
    shows: 'twice x y z',
    reports: [true, true],
    live: 2,
  },
  'reads innerHTML and selects by the id that it is told, as Relearn does': {
    page: ({ tag }) => `${tag}${block('a', 'b', 'pre', 'class="mermaid wide"')}<script>
      addEventListener('DOMContentLoaded', async () => {
        const el = document.querySelector('.mermaid');
        const source = el.innerHTML;
        el.outerHTML = '<div class="frame"><pre class="mermaid due">---\\ntheme: default\\n---\\n' + source + '</pre></div>';
        mermaid.initialize({ securityLevel: 'antiscript', startOnLoad: false, theme: 'default' });
        await mermaid.run({
          querySelector: '.mermaid.due',
          suppressErrors: true,
          postRenderCallback(id) {
            const svg = document.querySelector('.frame > .mermaid > #' + id);
            report([source, svg.localName, /^[\\d.]+px$/.test(svg.style.maxWidth), svg.getBBox().width > 50]);
          },
        });
      });
    </script>`,
    shows: 'a b',
    reports: ['flowchart LR\n  a --&gt; b', 'svg', true, true],
    live: 1,
  },
  'adds a zoom of its own, as sphinxcontrib-mermaid can': {
    page: ({ module }) => `${block('a', 'b')}<script type="module">
      import mermaid from '${module}';
      ${MANUAL}
      await mermaid.run();
      const svg = document.querySelector('.mermaid[data-processed=true] svg');
      svg.innerHTML = '<g class="zoom">' + svg.innerHTML + '</g>';
      await new Promise(requestAnimationFrame);
      report(getComputedStyle(svg.querySelector('.zoom')).visibility);
    </script>`,
    shows: 'a b',
    reports: 'visible',
  },
  'wraps a drawn block, and clones it and its svg for lightboxes': {
    page: ({ tag }) => `${block('a', 'b')}${tag}<script type="module">
      ${MANUAL}
      await mermaid.run();
      const el = document.querySelector('.mermaid');
      const frame = document.body.appendChild(document.createElement('div'));
      frame.append(el);
      frame.append(el.cloneNode(true), el.querySelector('svg').cloneNode(true));
    </script>`,
    shows: 'a a a b b b',
    live: 2,
  },
  'draws into a closed shadow root, as MkDocs Material does': {
    page: ({ tag }) => `<pre class="mermaid"><code>flowchart LR\n  a --&gt; b</code></pre>${tag}<script>
      addEventListener('DOMContentLoaded', async () => {
        const el = document.querySelector('pre.mermaid');
        mermaid.initialize({ startOnLoad: false, themeCSS: '.node rect { fill: var(--md-mermaid-node-bg-color) }' });
        const { svg } = await mermaid.render('__mermaid_0', el.textContent);
        const host = Object.assign(document.createElement('div'), { className: 'mermaid' });
        host.attachShadow({ mode: 'closed' }).innerHTML = svg;
        el.replaceWith(host);
      });
    </script>`,
    shows: 'a b',
    live: 1,
  },
  'patches the svg and moves it out of its block, as Quarto does': {
    page: ({ tag }) => `<figure>${block('a', 'b', 'pre', 'class="mermaid mermaid-js"')}</figure>${tag}<script>
      ${MANUAL}
      onload = async () => {
        const el = document.querySelector('pre.mermaid-js');
        el.innerHTML = (await mermaid.mermaidAPI.render('mermaid-1', el.textContent, el)).svg;
        const svg = el.firstChild;
        const style = svg.querySelector('style');
        style.innerHTML = style.innerHTML.replaceAll('#' + svg.id, '#fig');
        svg.id = 'fig';
        el.replaceWith(svg);
        svg.classList.add('mermaid-js');
        report(document.querySelector('svg.mermaid-js').parentElement.localName);
      };
    </script>`,
    shows: 'a b',
    reports: 'figure',
    live: 1,
  },
  'converts fences and filters its config through the defaults, as Docsy does': {
    page: ({ module }) => `<pre><code class="language-mermaid">flowchart LR\n  a --&gt; b</code></pre>
      <script type="module">
        import mermaid from '${module}';
        const code = document.querySelector('.language-mermaid');
        code.parentElement.replaceWith(Object.assign(document.createElement('pre'), { className: 'mermaid', textContent: code.textContent }));
        const wanted = { theme: 'neutral', startonload: true, unknown: 1 };
        const keys = Object.keys(mermaid.mermaidAPI.defaultConfig).filter((key) => key.toLowerCase() in wanted);
        mermaid.initialize(Object.fromEntries(keys.map((key) => [key, wanted[key.toLowerCase()]])));
        report(keys.sort());
      </script>`,
    shows: 'a b',
    reports: ['startOnLoad', 'theme'],
    live: 1,
  },
  'runs again after each navigation, as docsify does': {
    page: ({ tag }) => `<main></main>${tag}<script>
      mermaid.initialize({ startOnLoad: true });
      onload = async () => {
        let calls = 0;
        for (const word of ['first', 'second']) {
          document.querySelector('main').innerHTML = '<div class="mermaid">' + flow(word, 'page') + '</div>';
          await mermaid.init(undefined, '.mermaid', () => calls++);
          await mermaid.run({ postRenderCallback: () => calls++, querySelector: '.mermaid' });
        }
        report(calls);
      };
    </script>`,
    shows: 'page second',
    reports: 2,
    live: 1,
  },
  'fetches the script once it has found fences': {
    page: ({ plain }) => `<pre><code class="language-mermaid">flowchart LR\n  a --&gt; b</code></pre><script>
      const { parentElement: pre, textContent } = document.querySelector('code');
      const script = Object.assign(document.createElement('script'), { src: '${plain}' });
      script.onload = () => {
        ${MANUAL}
        pre.parentElement.replaceChild(Object.assign(document.createElement('div'), { className: 'mermaid', textContent }), pre);
        mermaid.run();
      };
      onload = () => document.head.append(script);
    </script>`,
    shows: 'a b',
    live: 1,
  },
  'reads what render() gives as a file': {
    page: ({ tag }) => `<p></p>${tag}<script>
      mermaid.render('chart', flow('a', 'b') + '\\n  click a "https://example.com/a"', document.querySelector('p')).then(async ({ svg, diagramType, bindFunctions }) => {
        const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
        const link = root.querySelector('a');
        const image = Object.assign(new Image(), { src: 'data:image/svg+xml,' + encodeURIComponent(svg) });
        await image.decode();
        bindFunctions?.(document.body);
        report([root.id, root.getAttribute('width'), link.getAttribute('href') ?? link.getAttribute('xlink:href'), diagramType]);
      });
    </script>`,
    reports: ['chart', '100%', 'https://example.com/a', 'flowchart-v2'],
    // Mermaid 10 gives no diagramType.
    since: 11,
  },
  'checks text, and handles errors': {
    page: ({
      tag,
    }) => `<div hidden>${block('a', '', 'div')}${block('b', '', 'div', 'id="other"')}</div>${tag}<script type="module">
      mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true });
      const bad = 'flowchart LR\\n  a --> b\\n  c --> ]';
      const rejects = (promise) => promise.then(() => false, (error) => !!error.message);
      const handled = [];
      const facts = [
        !!(await mermaid.parse(flow('a', 'b'))),
        await mermaid.parse(bad, { suppressErrors: true }),
        await mermaid.parse(bad).catch((error) => [/line 3/.test(error.message), error.hash.line]),
        await mermaid.mermaidAPI.parse('nothing known').catch((error) => error.name),
        await rejects(mermaid.parse('')),
        await rejects(mermaid.render('bad', bad, document.querySelector('[hidden]').appendChild(document.createElement('p')))),
        await rejects(mermaid.run()),
      ];
      mermaid.setParseErrorHandler((error) => handled.push(error));
      facts.push(await rejects(mermaid.run({ querySelector: '#other', suppressErrors: true })), handled.length > 0);
      report(facts);
    </script>`,
    reports: [true, false, [true, 2], 'UnknownDiagramError', true, true, true, false, true],
  },
  'reads and updates the config': {
    page: ({ tag }) => `${tag}<script>
      const api = mermaid.mermaidAPI;
      const read = ({ theme, startOnLoad, flowchart, securityLevel }) => [theme, startOnLoad, flowchart.padding, securityLevel];
      api.initialize({ theme: 'forest', startOnLoad: false, flowchart: { padding: 3 } });
      const before = read(api.getConfig());
      api.updateSiteConfig({ flowchart: { curve: 'linear' }, securityLevel: 'loose' });
      const set = api.setConfig({ theme: 'dark' }).theme;
      api.reset();
      const after = read(api.getSiteConfig());
      api.globalReset();
      mermaid.initialize({});
      mermaid.contentLoaded();
      report([before, set, after, api.getConfig().theme, api.defaultConfig.theme]);
    </script>`,
    reports: [['forest', false, 3, 'strict'], 'dark', ['forest', false, 3, 'loose'], 'default', 'default'],
  },
  'asks for types': {
    page: ({ tag }) => `${tag}<script type="module">
      ${MANUAL}
      const texts = ['%% note\\nflowchart TD', 'sequenceDiagram', 'stateDiagram-v2', 'classDiagram-v2', 'erDiagram', 'C4Context', 'gitGraph:', 'cake'];
      const typeOf = (text) => { try { return mermaid.detectType(text) } catch { return null } };
      report([
        texts.map(typeOf).join(),
        mermaid.getRegisteredDiagramsMetadata().some(({ id }) => id === 'gantt'),
        await mermaid.parse('---\\nconfig:\\n  pie:\\n    textPosition: 0.5\\n---\\npie\\n  "a": 1'),
        (await mermaid.mermaidAPI.getDiagramFromText(flow('a', 'b'))).db.getEdges().length,
      ]);
    </script>`,
    reports: [
      'flowchart-v2,sequence,stateDiagram,classDiagram,er,c4,gitGraph,',
      true,
      { diagramType: 'pie', config: { pie: { textPosition: 0.5 } } },
      1,
    ],
    since: 11,
  },
  'lowers and raises maxEdges': {
    page: ({ tag }) => `${tag}<script type="module">
      const takes = (maxEdges, count) => {
        mermaid.initialize({ startOnLoad: false, maxEdges });
        return mermaid.parse('flowchart LR\\n' + 'a --> b\\n'.repeat(count), { suppressErrors: true }).then(Boolean);
      };
      report([await takes(5, 10), await takes(2000, 10)]);
    </script>`,
    reports: [false, true],
  },
  'registers types in two calls, a layout and icons': {
    page: ({
      tag,
    }) => `<pre class="mermaid">alpha</pre><pre class="mermaid">beta</pre>${tag}<script type="module">
      ${MANUAL}
      const draw = (text, id) => {
        const svg = document.getElementById(id);
        svg.setAttribute('viewBox', '0 0 200 40');
        svg.insertAdjacentHTML('beforeend', '<text y="20">' + text.trim() + '</text>');
      };
      const diagram = { db: {}, parser: { parse() {} }, renderer: { draw }, styles: () => '' };
      for (const id of ['alpha', 'beta'])
        await mermaid.registerExternalDiagrams([{ id, detector: (text) => text.startsWith(id), loader: async () => ({ id, diagram }) }]);
      mermaid.registerIconPacks([{ name: 'own', icons: { prefix: 'own', icons: { dot: { body: '<circle class="dot" r="8"/>' } } } }]);
      let laidOut = false;
      mermaid.registerLayoutLoaders([{ name: 'own', loader: async () => ({ render: () => void (laidOut = true) }) }]);
      await mermaid.run();
      await mermaid.render('laid', '---\\nconfig:\\n  layout: own\\n---\\n' + flow('a', 'b'));
      const { svg } = await mermaid.render('icon', 'architecture-beta\\n  service a(own:dot)[A]');
      report([laidOut, svg.includes('r="8"')]);
    </script>`,
    shows: 'alpha beta',
    reports: [true, true],
    live: 2,
    since: 11,
  },
};
