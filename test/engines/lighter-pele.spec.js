/** The builds for browsers take parts out of Pele. A diagram must not be able to tell. */
import { expect, FLOW, settled, tag, test, wordsOf } from '../support/test.js';

const READER = /\/yaml-reader-/;
const WITH_YAML = {
  'front matter': [`---\ntitle: "A: b"\n---\n${FLOW}`, 'A:'],
  'indented front matter': [`\n  ---\n  title: Set\n  ---\n${FLOW.replace(/^/gm, '  ')}`, 'Set'],
  "a node's options": ['flowchart LR\n  a@{ shape: cyl, label: "Store" } --> b', 'Store'],
  "a participant's options": [
    'sequenceDiagram\n  participant D@{ "type": "database" }\n  D->>E: Rows',
    'Rows',
  ],
  "a card's options": ['kanban\n  Todo\n    a[Paint]@{ assigned: Robin }', 'Robin'],
};

for (const file of ['mermaid-diagram.js', 'mermaid-diagram.classic.js']) {
  const type = file.includes('classic') ? '' : 'type="module"';
  const withScript = { script: false, head: `<script ${type} src="/dist/cdn/${file}"></script>` };
  const redraw = (diagram, source) =>
    diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), source);

  test(`${file} fetches the YAML reader for a diagram with YAML, and for no other`, async ({
    page,
    open,
  }) => {
    for (const [name, [source, word]] of Object.entries(WITH_YAML)) {
      const diagram = await open(tag(), withScript);
      await settled(diagram);
      const hasReader = async () =>
        READER.test(
          await page.evaluate(() =>
            performance
              .getEntries()
              .map((entry) => entry.name)
              .join(),
          ),
        );
      expect(await hasReader(), `before ${name}`).toBe(false);
      await redraw(diagram, source);
      expect(await wordsOf(diagram), name).toContain(word);
      expect(await hasReader(), name).toBe(true);
    }
  });

  test(`${file} knows the entities and the letters that Pele has tables of`, async ({ open }) => {
    const diagram = await open(tag(), withScript);
    await redraw(
      diagram,
      'flowchart LR\n  Склад["x&ne;y"] --> 倉庫["color: &copy;"] --> é["&lpar;&lt;&rpar; &nosuch;"]\n  Склад --> é',
    );
    expect(await wordsOf(diagram)).toEqual(['x≠y', 'color:', '©', '(<)', '&nosuch;']);
  });
}

test.describe(() => {
  test.use({ cold: true });

  test('a YAML reader that cannot be fetched is reported as that, with the source', async ({
    page,
    open,
  }) => {
    await page.route(READER, (route) => route.abort());
    const diagram = await open(tag(WITH_YAML['front matter'][0]));
    await settled(diagram, 'error');
    expect(await diagram.evaluate(({ error }) => error.code)).toBe('load');
    await expect(diagram.locator('[part=source]')).toContainText('title: "A: b"');
  });
});
