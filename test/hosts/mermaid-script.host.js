/** Shows that what the stand-in's tests expect is what Mermaid's own script does. */
import { HABITS } from '../stand-in/habits.js';
import { visit } from '../stand-in/visit.js';
import { test } from '../support/test.js';

const PACKAGES = { 10: 'mermaid-10', 11: 'mermaid-11', 12: 'mermaid' };

for (const [version, name] of Object.entries(PACKAGES)) {
  const dist = `/node_modules/${name}/dist`;
  const script = { plain: `${dist}/mermaid.min.js`, module: `${dist}/mermaid.esm.min.mjs` };
  for (const [title, habit] of Object.entries(HABITS))
    if (version >= (habit.since ?? 10))
      test(`Mermaid ${version}: a page that ${title}`, ({ page, open }) =>
        visit({ page, open }, habit, script));
}
