import { ENGINES, expect, FLOW, settled, tag, test, wordsOf } from '../support/test.js';

const countRenders = (page) =>
  page.addInitScript(() => {
    window.renders = [];
    addEventListener('mermaid-render', (event) => window.renders.push(event.target.svg.textContent));
  });

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test('only the newest source reaches the screen', async ({ page, open }) => {
      await countRenders(page);
      const diagram = await open(tag('', `engine="${engine}"`));
      await diagram.evaluate(async (element) => {
        for (const name of ['first', 'second']) {
          element.source = `flowchart LR\n${name}`;
          element.draw();
          await Promise.resolve().then().then().then();
        }
        element.source = 'flowchart LR\nnewest';
        await element.draw();
      });
      expect(await page.evaluate(() => window.renders)).toEqual([expect.stringContaining('newest')]);
    });

    test('survives being removed mid-draw, moved and cloned', async ({ page, open }) => {
      await open('<div id="a"></div><div id="b"></div>');
      const outcome = await page.evaluate(
        async (markup) => {
          const [a, b] = document.querySelectorAll('div');
          a.innerHTML = markup;
          const element = a.firstChild;
          const drawing = element.draw();
          element.remove();
          await drawing;
          const whileRemoved = element.status;
          a.append(element);
          await element.draw();
          const { svg } = element;
          b.append(element);
          const clone = a.appendChild(element.cloneNode(true));
          await Promise.all([element.draw(), clone.draw()]);
          return { whileRemoved, kept: element.svg === svg && svg.isConnected, clone: clone.drawnBy };
        },
        tag(FLOW, `engine="${engine}"`),
      );
      expect(outcome).toEqual({ whileRemoved: 'idle', kept: true, clone: engine });
    });

    test('links are followed', async ({ page, drawn }) => {
      const diagram = await drawn(tag(`${FLOW}\nclick pay href "#paid"`, `engine="${engine}"`));
      await diagram.getByText('Pay', { exact: true }).first().click();
      await expect(page).toHaveURL(/#paid$/);
    });

    test('streaming keeps the last good drawing and holds errors', async ({ page, open }) => {
      const diagram = await open(tag('', `streaming engine="${engine}"`));
      const text = 'flowchart LR\n  a["Order (new)"] --> b{Paid?}\n  b -->|yes| c[Ship]\n  b --> d[';
      const seen = await diagram.evaluate(async (element, text) => {
        const seen = { errors: 0, renders: 0, blanks: 0 };
        element.addEventListener('mermaid-error', () => seen.errors++);
        element.addEventListener('mermaid-render', () => seen.renders++);
        for (let length = 1; length <= text.length; length++) {
          element.source = text.slice(0, length);
          if (element.source.endsWith('[Ship]')) await element.draw();
          await new Promise(requestAnimationFrame);
          if (seen.renders && !element.svg?.isConnected) seen.blanks++;
        }
        await element.draw();
        return seen;
      }, text);
      expect(seen).toMatchObject({ errors: 0, blanks: 0 });
      expect(seen.renders).toBeLessThan(text.length / 2);
      expect(await wordsOf(diagram)).toContain('Ship');
      await expect(page.getByRole('alert')).toHaveCount(0);

      await diagram.evaluate((element) => element.removeAttribute('streaming'));
      await settled(diagram, 'error');
    });
  });
}

test('status is a state, and never ready for a replaced source', async ({ drawn }) => {
  const diagram = await drawn(tag());
  const states = await diagram.evaluate(async (element) => {
    const state = () =>
      ['idle', 'loading', 'ready', 'error'].filter((name) => element.matches(`:state(${name})`));
    const states = [state()];
    element.source = 'flowchart LR\nx';
    states.push([element.status]);
    element.source = 'flowchart LR\nx -->';
    await element.draw();
    states.push(state());
    element.source = '';
    await element.draw();
    return [...states, state()].flat();
  });
  expect(states).toEqual(['ready', 'loading', 'error', 'idle']);
});

test('unknown values fall back, and nothing sprouts on the host', async ({ drawn }) => {
  const diagram = await drawn(tag(FLOW, 'engine="x" theme="x" fit="x" loading="x"'));
  expect(
    await diagram.evaluate((e) => [
      e.engine,
      e.theme,
      e.fit,
      e.loading,
      e.status,
      e.getAttributeNames().length,
    ]),
  ).toEqual(['auto', 'auto', 'natural', 'lazy', 'ready', 4]);
});

test('properties set before the upgrade count', async ({ page, open }) => {
  const head =
    '<script type="module">Object.assign(document.querySelector("mermaid-diagram"), { source: "pie\\n\\"early\\": 1", theme: "dark" })</script>';
  await open(tag(''), { head });
  await settled(page.locator('mermaid-diagram'));
  expect(await wordsOf(page.locator('mermaid-diagram'))).toContain('early');
  await expect(page.locator('mermaid-diagram')).toHaveJSProperty('scheme', 'dark');
});

test('a removed element is collected, with its observers and listeners', async ({ page, open }) => {
  await open('');
  await page.evaluate(async (source) => {
    const make = async (engine) => {
      const element = Object.assign(document.createElement('mermaid-diagram'), { source, engine });
      await document.body.appendChild(element).draw();
      await element.zoomIn();
      element.remove();
      return new WeakRef(element);
    };
    window.removed = [await make('pele'), await make('mermaid')];
    await make('pele');
  }, FLOW);
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.removed.filter((ref) => ref.deref()).length);
    })
    .toBe(0);
});

test('captions and names stay text, and front matter can give a caption', async ({ page, drawn }) => {
  await drawn(
    tag(FLOW, 'caption="<b>One</b>" alt="Checkout"') +
      tag(`---\ncaption: "Two: \\"2\\""\ncaption_position: top\n---\n${FLOW}`),
  );
  const captions = page.locator('[part=caption]');
  await expect(captions).toHaveText(['<b>One</b>', 'Two: "2"']);
  await expect(page.getByLabel('Checkout')).toBeVisible();
  const isAbove = (element) =>
    element.shadowRoot.querySelector('[part=caption]').getBoundingClientRect().top <
    element.svg.getBoundingClientRect().top;
  expect(
    await Promise.all([0, 1].map((i) => page.locator('mermaid-diagram').nth(i).evaluate(isAbove))),
  ).toEqual([false, true]);
});

test("a subclass can add to the element's template, and wrap it", async ({ page, open }) => {
  const imports = Object.fromEntries(
    ['lit-html', '@lit/reactive-element'].map((name) => [
      name,
      `/node_modules/${name}/${name.split('/').pop()}.js`,
    ]),
  );
  await open('', { head: `<script type="importmap">${JSON.stringify({ imports })}</script>` });
  await page.evaluate(async () => {
    const [{ html }, { css }] = await Promise.all([import('lit-html'), import('@lit/reactive-element')]);
    const Diagram = customElements.get('mermaid-diagram');
    class Credited extends Diagram {
      static styles = [Diagram.styles, css`footer { font-size: 9px }`];
      render() {
        return html`<div>${super.render()}</div><footer>Drawn by ${this.drawnBy}</footer>`;
      }
    }
    customElements.define('credited-diagram', Credited);
    document.body.innerHTML = '<credited-diagram caption="Shop">flowchart LR\n a --> b</credited-diagram>';
  });
  const diagram = page.locator('credited-diagram');
  await expect(diagram.locator('footer')).toHaveText('Drawn by pele');
  await expect(diagram.locator('footer')).toHaveCSS('font-size', '9px');
  await expect(diagram.locator('div.layer > svg')).toBeVisible();
  await diagram.getByRole('button', { name: 'Fullscreen' }).click();
  await expect(diagram.locator('dialog figcaption')).toHaveText('Shop');
  await page.keyboard.press('Escape');
  await expect(diagram.locator('div > figure figcaption')).toBeVisible();
});

test('a parent can ask for a drawing as it is connected, before its child is', async ({ page, drawn }) => {
  await drawn(tag());
  await page.evaluate(async (source) => {
    class Card extends HTMLElement {
      connectedCallback() {
        this.drawing = this.firstChild.draw();
      }
    }
    customElements.define('diagram-card', Card);
    const card = new Card();
    card.append(Object.assign(document.createElement('mermaid-diagram'), { source }));
    await document.body.appendChild(card).drawing;
  }, FLOW);
  const child = page.locator('diagram-card > mermaid-diagram');
  await expect(child).toHaveJSProperty('status', 'ready');
  await page.evaluate(() => (document.body.style.cssText = 'background: #111; color: #eee'));
  await expect(page.locator('diagram-card > :state(dark)')).toBeVisible();
});
