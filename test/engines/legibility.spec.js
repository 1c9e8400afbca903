import { colorsOf } from '../support/colors.js';
import { isReadable, measureContrast } from '../support/contrast.js';
import { ENGINES, expect, FLOW, tag, test } from '../support/test.js';

const DARK = 'background: #0d1117; color: #e6edf3';
const head = `<style>body { ${DARK} }</style>`;
const GROUP = 'flowchart LR\n  subgraph g[Group]\n    a[One] -->|label| b[Two]\n  end\n  b ----> c[Three]';

const FIXED_COLORS = {
  'a pastel fill': `${FLOW}\n  style cart fill:#fff3b0`,
  'a pastel class': `${FLOW}\n  classDef default fill:lavender`,
  'near-black lines': `${FLOW}\n  linkStyle default stroke:#333`,
  'near-black text': `${FLOW}\n  style cart color:#222\n  linkStyle 0 color:navy`,
  'a pastel group': `${GROUP}\n  style g fill:#e1f5fe`,
  'a see-through group': `${GROUP}\n  style g fill:#ffffff99`,
  'dark text on a faint fill': `${FLOW}\n  style cart fill:#ffff0022,color:#000`,
  'a dimmed node': `${FLOW}\n  style cart opacity:0.4`,
  'a pastel band in a sequence':
    'sequenceDiagram\n  rect rgb(230, 240, 255)\n  A->>B: inside\n  end\n  B->>A: outside',
  'a pastel state': 'stateDiagram-v2\n  A --> B\n  classDef warm fill:#fdd\n  class A warm',
  'a pastel class box': 'classDiagram\n  class A {\n    +name\n  }\n  style A fill:#ffd',
  'a pastel entity': 'erDiagram\n  A {\n    int id\n    text name\n  }\n  style A fill:#dfd',
};

for (const engine of ENGINES) {
  test(`${engine} keeps fixed colours readable on a dark page`, async ({ drawn }) => {
    const diagram = await drawn(tag('', `engine="${engine}"`), { head });
    for (const [name, source] of Object.entries(FIXED_COLORS)) {
      await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), source);
      const marks = await measureContrast(diagram);
      expect(marks.length, name).toBeGreaterThan(1);
      expect
        .soft(
          marks.filter((mark) => !isReadable(mark)),
          name,
        )
        .toEqual([]);
    }
  });

  test(`${engine} leaves a pair that the author chose, and gives colours back in the light`, async ({
    page,
    drawn,
  }) => {
    const diagram = await drawn(
      tag(
        `${FLOW}\n  style cart fill:#f66,color:#fff\n  linkStyle default stroke:#333`,
        `engine="${engine}"`,
      ),
      { head },
    );
    expect(await colorsOf(diagram)).toMatchObject({ fill: [255, 102, 102], text: [255, 255, 255] });
    expect((await colorsOf(diagram)).line[0]).toBeGreaterThan(90);
    await page.evaluate(() => (document.body.style.cssText = 'background: #fff; color: #000'));
    await expect.poll(async () => (await colorsOf(diagram)).line).toEqual([51, 51, 51]);
  });

  test(`${engine} gives an arrowhead the colour of its adjusted line`, async ({ drawn }) => {
    const diagram = await drawn(tag(FIXED_COLORS['near-black lines'], `engine="${engine}"`), { head });
    const [line, arrowhead] = await diagram.evaluate(({ svg }) => {
      const line = svg.querySelector('.pele-edge path, .flowchart-link');
      const marker = /#([^)]+)/.exec(line.getAttribute('marker-end'))?.[1];
      return [
        getComputedStyle(line).stroke,
        getComputedStyle(marker ? svg.getElementById(marker).firstChild : line.nextSibling).fill,
      ];
    });
    expect(arrowhead).toBe(line);
  });
}

for (const [theme, page] of [
  ['forest', DARK],
  ['dark', ''],
]) {
  test(`theme: ${theme} gets a backdrop that suits it on the opposite page`, async ({ drawn }) => {
    const diagram = await drawn(
      `<div style="${page}">${tag(`%%{init: {"theme": "${theme}"}}%%\n${FLOW}`)}</div>`,
    );
    expect((await colorsOf(diagram)).backdrop[0] < 128).toBe(theme === 'dark');
    expect((await measureContrast(diagram)).filter((mark) => !isReadable(mark))).toEqual([]);
  });
}

test("a raised title's halo has its group's fill, and merged edges leave no casing", async ({ drawn }) => {
  const names = ['First of them', 'Second of them', 'Third of them', 'Fourth of them'];
  const members = names.map((name, i) => `m${i}[${name}]`).join('\n');
  const source = `flowchart TB\nsubgraph g [A long title that lies over all of the members]\n${members}\nend
    top --> m0 & m1 & m2 & m3\nsubgraph h\nlast\nend\nm0 & m1 & m2 & m3 --> last\nx & y & z --> last
    style g fill:#f3e5f5\nstyle h fill:#f3e5f5`;
  const diagram = await drawn(tag(source), { head });
  await expect(diagram.locator('.pele-cluster-title text').first()).toHaveCSS('stroke', 'rgb(243, 229, 245)');

  const casings = () =>
    diagram.locator('.pele-casings path').evaluateAll((paths) => ({
      hasTwins: new Set(paths.map((path) => path.getAttribute('d'))).size < paths.length,
      shown: paths.filter((path) => getComputedStyle(path).display !== 'none').length,
    }));
  await diagram.evaluate((element) => (element.style.width = '300px'));
  await expect.poll(casings).toEqual({ hasTwins: true, shown: 0 });
});
