/** The narrow layouts of sequence diagrams and charts, which depend on how each browser measures and breaks text. */
import { execFileSync } from 'node:child_process';
import { BARS, TOO_WIDE } from '../../column/charts-inputs.js';
import { readSample } from '../../corpus/read.js';
import { tag } from '../../support/test.js';
import { draw, expect, NARROW } from '../support.js';

const HEBREW = `sequenceDiagram
  participant a as לקוח של החנות
  participant b as שרת ההזמנות הראשי
  participant c as מסד הנתונים
  participant d as ספק התשלומים
  a->>b: שליחת הזמנה חדשה עם כל הפריטים שבסל הקניות של הלקוח
  b->>d: חיוב`;

const BY_LANGUAGE = { he: HEBREW, ja: readSample('sequence-japanese'), th: readSample('sequence-thai') };

/** Where a font is missing, Firefox draws boxes that do not shrink with the drawing, so nothing can be measured. */
const hasFont = (language) => execFileSync('fc-list', [`:lang=${language}`]).length > 0;

async function expectReadable(browser, site, sources) {
  await draw(browser, site, tag(), { css: NARROW });
  for (const source of sources) {
    const { columns } = await browser.evaluate(
      async (source) =>
        (await import('/test/corpus/geometry/columns.js')).inColumns(source, [{ width: 358 }]),
      source,
    );
    expect(columns[0].faults, source).toEqual([]);
    expect(columns[0].size, source).toBeGreaterThanOrEqual(10);
  }
}

const samples = (type, names) => names.split(' ').map((name) => readSample(`${type}-${name}`));

export const suite = {
  'a sequence diagram is readable on a phone': (browser, site) =>
    expectReadable(browser, site, [
      ...samples('sequence', 'bike-hire frames notes boxes shapes create-destroy ten-participants'),
      ...Object.entries(BY_LANGUAGE).flatMap(([language, source]) => (hasFont(language) ? source : [])),
    ]),

  'charts with long names are readable on a phone': (browser, site) =>
    expectReadable(browser, site, [BARS, ...Object.values(TOO_WIDE)]),
};
