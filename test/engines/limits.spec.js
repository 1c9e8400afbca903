import { configure, expect, FLOW, settled, tag, test } from '../support/test.js';

const times = (count, line, separator = '\n') =>
  Array.from({ length: count }, (_, i) => line(i)).join(separator);
const fanOut = (count) =>
  `flowchart TB\n${times(count, (i) => `a${i}`, ' & ')} --> ${times(count, (i) => `b${i}`, ' & ')}`;
const nested = (open, close) => `${times(60, open)}\na\n${times(60, () => close)}`;

const REFUSED = [
  ['pele', 'characters', `flowchart LR\n${'%% padding\n'.repeat(20_000)}a`],
  ['pele', 'edges', fanOut(80)],
  ['pele', 'edges', `sequenceDiagram\n${times(5001, () => 'a->>b: x')}`],
  ['pele', 'edges', `stateDiagram\n${times(5001, (i) => `a --> s${i}`)}`],
  ['pele', 'depth', `flowchart TB\n${nested((i) => `subgraph s${i}`, 'end')}`],
  ['pele', 'depth', `mindmap\n${times(60, (i) => `${' '.repeat(i + 1)}n`)}`],
  ['mermaid', 'depth', `stateDiagram\n${nested((i) => `state s${i} {`, '}')}`],
  ['mermaid', 'mermaidCharacters', `flowchart LR\n${'%% padding\n'.repeat(6000)}a`],
  ['mermaid', 'mermaidEdges', fanOut(30)],
  ['mermaid', 'mermaidEdges', `classDiagram\n${times(501, (i) => `A <|-- B${i}`)}`],
  ['mermaid', 'mermaidNodes', `flowchart TB\n${times(700, (i) => `n${i}`, ' & ')}`],
  ['mermaid', 'mermaidNodes', `mindmap\n root\n${times(700, (i) => `  n${i}`)}`],
  ['mermaid', 'mermaidNodes', `gitGraph\n${times(3000, () => 'commit')}`],
  ['mermaid', 'mermaidMarks', 'gantt\ndateFormat YYYY-MM-DD\ntickInterval 1second\nLong: 2020-01-01, 3650d'],
  [
    'mermaid',
    'mermaidMarks',
    'gantt\ndateFormat YYYY-MM-DD\nexcludes weekends\nLong: 2020-01-01, 9999-01-01',
  ],
  ['mermaid', 'mermaidMarks', 'block\ncolumns 3\na space:99999999 b'],
  ['mermaid', 'mermaidMarks', 'packet\n0-99999999: "all"'],
];

test('huge work is refused, with the name of the setting', async ({ drawn }) => {
  const diagram = await drawn(tag(''));
  for (const [engine, setting, source] of REFUSED) {
    const error = await diagram.evaluate(
      async (element, asked) => (await Object.assign(element, asked).draw(), element.error),
      { engine, source },
    );
    expect
      .soft(error, source.slice(0, 40))
      .toEqual({ code: 'limit', message: expect.stringContaining(`limits.${setting} `) });
  }
});

test('Pele thins out the ticks of a ten-year gantt chart', async ({ drawn }) => {
  const diagram = await drawn(tag(REFUSED.find(([, , source]) => source.includes('1second'))[2]));
  await settled(diagram);
  expect(await diagram.evaluate(({ svg }) => svg.querySelectorAll('*').length)).toBeLessThan(200);
});

test('many blocks side by side are not deep', async ({ drawn }) => {
  await settled(
    await drawn(tag(`flowchart TB\n${times(60, (i) => `subgraph s${i}\nloop${i} --> box${i}\nend`)}`)),
  );
  await settled(
    await drawn(tag(`erDiagram\n${times(60, (i) => `E${i} {\nint id }\nE${i} ||--o{ F : has`)}`)),
  );
});

test('limits can be lowered and raised', async ({ page, drawn }) => {
  const diagram = await drawn(tag(FLOW));
  await configure(page, { limits: { edges: 1 } });
  await settled(diagram, 'error');
  await configure(page, { limits: { edges: 2 } });
  await settled(diagram);
});
