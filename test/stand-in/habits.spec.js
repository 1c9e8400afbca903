import { test } from '../support/test.js';
import { HABITS } from './habits.js';
import { OURS, visit } from './visit.js';

// `npm run test:hosts` opens the same pages with Mermaid 10, 11 and 12.
for (const [name, habit] of Object.entries(HABITS))
  test(`a page that ${name}`, ({ page, open }) => visit({ page, open }, habit, OURS));
