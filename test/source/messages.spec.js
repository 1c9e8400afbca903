import { configure, ENGINES, expect, tag, test } from '../support/test.js';
import { element, isRefused, outcomeOf, scriptsOf } from './support.js';

const FOREIGN = [
  ['zenuml\nA.call()', /plugins: \[\(\) => import\('@mermaid-js\/mermaid-zenuml'\)\]/],
  ['wardleyMap\ntitle Tea', /“wardley-beta”/],
  ['%% why\nradar\naxis a, b', /“radar-beta”/],
  ['flowchrat LR\na --> b', /“flowchart”/],
  ['sequence diagram\na->>b: hi', /“sequenceDiagram”/],
  ['seqdiag {\n  a -> b;\n}', /seqdiag, not Mermaid/],
  ['digraph {\n  a -> b\n}', /Graphviz DOT, not Mermaid/],
  ['// roads\ngraph G\n{\n  a -- b\n}', /Graphviz DOT, not Mermaid/],
  ['@startuml\na -> b\n@enduml', /PlantUML, not Mermaid/],
  ['```mermaid\npie\n"a": 1\n```\n\n```mermaid\npie\n"b": 1\n```', /Markdown/],
  ['---\ntitle: Later\n---', /must start with a type/],
  ['Dear reader', /“Dear” is not a Mermaid diagram type/],
].map(([source, message]) => [{ source }, message]);

isRefused('text that is no known diagram', 'unsupported', FOREIGN);

test('neither foreign text nor a typo loads Mermaid', async ({ open, page }) => {
  const loadedMermaid = async () => (await scriptsOf(page)).some((name) => /^mermaid\.core/.test(name));
  await open('');
  const typo = { source: '---\nconfig:\n  theme: forest\n---\nFlowchart LR\na --> --> b %% why' };
  for (const [delivery] of [...FOREIGN, [typo]])
    expect((await outcomeOf(page, delivery)).status).toBe('error');
  expect(await loadedMermaid()).toBe(false);
  await outcomeOf(page, { source: 'pie\n"a": 1' }, 'mermaid');
  expect(await loadedMermaid()).toBe(true);
});

for (const engine of ENGINES) {
  test(`${engine}: an error has the author's line, and shows that line`, async ({ sharedPage: page }) => {
    const BAD = 'b --> --> c';
    for (const [delivery, line] of [
      [{ html: element(`\n    flowchart LR\n      a --> b\n      ${BAD}\n  `) }, 3],
      [{ source: `\n\n\`\`\`mermaid\n---\ntitle: x\n---\n%% why\nflowchart LR\n${BAD}\n\`\`\`` }, 9],
      [{ html: element(`<p>flowchart LR</p><p><br></p><p>${BAD}</p>`) }, 3],
      [{ html: element(`<br>\nflowchart LR<br>\na –> b<br>\nb –> –> c<br>\n`) }, 3],
      [{ source: `stateDiagram-v2\nx --> y --> z --> a\n${BAD}\nc --> d` }, 3],
    ]) {
      const { error } = await outcomeOf(page, delivery, engine);
      expect.soft(error, JSON.stringify(delivery)).toMatchObject({ code: 'syntax', line });
      expect.soft(await page.locator('[part=error] code').allTextContents()).toEqual([BAD]);
    }
  });
}

test('a typo under a long title is not blamed on a minifier', async ({ open, page }) => {
  await open('');
  const { error } = await outcomeOf(page, { source: 'pie title What we ate on the trip\n"Food" 1' });
  expect(error).toMatchObject({ code: 'syntax', line: 2 });
});

test('a source past limits.characters is refused before an engine loads', async ({ open, page }) => {
  const diagram = await open(tag(''));
  await configure(page, { limits: { characters: 20 } });
  await diagram.evaluate((host) => {
    host.source = 'flowchart LR\na --> b --> c';
    return host.draw();
  });
  await expect(diagram).toHaveJSProperty('error', {
    code: 'limit',
    message: 'The source has 26 characters, and limits.characters allows 20.',
  });
  expect((await scriptsOf(page)).join()).not.toMatch(/choose|flowchart/);
});
