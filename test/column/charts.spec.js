import { expect, test } from '../support/test.js';
import { TOO_WIDE } from './charts-inputs.js';

test('in a narrow chart no word is lost or broken, and no label is covered or outside', async ({
  sharedPage,
}) => {
  for (const [name, source] of Object.entries(TOO_WIDE)) {
    const { columns } = await sharedPage.evaluate(
      async (source) =>
        (await import('/test/corpus/geometry/columns.js')).inColumns(source, [
          { width: 358 },
          { width: 720 },
        ]),
      source,
    );
    for (const { faults, size } of columns) {
      expect(faults, name).toEqual([]);
      expect(size, name).toBeGreaterThanOrEqual(10);
    }
  }
});
