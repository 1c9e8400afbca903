import { expect, test } from '../support/test.js';
import { drawsAsClean, element, outcomeOf } from './support.js';

const FLOW = 'flowchart LR\n  a[Pick up] --> b';
const TITLED = `---\ntitle: Parcels\nconfig:\n  flowchart:\n    curve: linear\n---\n${FLOW}`;
const TREE = 'kanban\n  Open\n    Pack\n  Done\n    Weigh';
const indent = (text, by) => text.replace(/^/gm, by);

drawsAsClean('indentation', [
  [element(`\n${indent(TITLED, '      ')}\n    `), TITLED],
  [element(`\n${indent(TITLED, '\t\t')}\n\t`), TITLED],
  [element(indent(TITLED, '    ').trimStart()), TITLED],
  [{ source: TITLED.replaceAll('  ', '\t') }, TITLED],
  [
    element(`<script type="text/vnd.mermaid">\n\n${indent(TREE.replaceAll('  ', '\t'), '\t')}\n</script>`),
    TREE,
  ],
]);

drawsAsClean('invisible characters', [
  [{ source: `\ufeff${TITLED.replaceAll('\n', '\r\n')}\r\n` }, TITLED],
  [{ source: TITLED.replaceAll('\n', '\r') }, TITLED],
  [{ source: TITLED.replaceAll(' ', '\xa0') }, TITLED],
  [{ source: '\u200bflow\u2060chart LR\u200b\n  a[Pick\u202fup] -\u200b-> b\ufeff' }, FLOW],
  [{ source: '\u200eflowchart LR\n  a[Pick up]\u200f --> b' }, FLOW],
  [{ source: 'flowchart LR\n a{\u200b{"x {\u200b{ y"}}' }, 'flowchart LR\n a{{"x {{ y"}}'],
]);

drawsAsClean('fences and keyword case', [
  [element('```mermaid\nFlowchart LR\n  a[Pick up] --> b\n```'), FLOW],
  [element(`\n${indent(`~~~~ mermaid title="x"\n${TITLED}\n~~~~`, '    ')}\n`), TITLED],
  [{ source: `\`\`\`\n${TREE}\n\`\`\`\n` }, TREE],
  [{ source: `::: mermaid\n${FLOW}\n:::` }, FLOW],
  [{ source: `\`\`\`{mermaid}\n${FLOW}` }, FLOW],
  [{ source: TITLED.replace('flowchart LR', '%% note\nFLOWCHART lr') }, TITLED],
  [{ source: 'SequenceDiagram\na->>b: Graph' }, 'sequenceDiagram\na->>b: Graph'],
  [{ source: 'Graph\na{Not DOT}' }, 'graph\na{Not DOT}'],
  [{ source: 'statediagram-V2\na --> b' }, 'stateDiagram-v2\na --> b'],
]);

test('joiners, and no-break spaces that stand only in labels, are kept', async ({ open, page }) => {
  const label = '👩\u200d💻 می\u200cروم 10\xa0kg';
  await open('');
  await outcomeOf(page, { source: `flowchart LR\na["${label}"]` });
  expect(await page.locator('mermaid-diagram').evaluate(({ svg }) => svg.textContent)).toContain(label);
});
