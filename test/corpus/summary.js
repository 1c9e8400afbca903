/** The figures at the end of the corpus command. */

/** Pixels on screen that the median label should have. */
export const READABLE = 10;

const count = (results, test) => results.filter(test).length;
const shareOf = (results, test) => {
  const passing = count(results, test);
  return `${passing} of ${results.length} (${((100 * passing) / results.length).toFixed(1)}%)`;
};
/** A diagram that is not drawn is not readable. */
const isReadableIn = (index) => (result) => result.columns?.[index].size >= READABLE;

function printTypes(results, widths) {
  const typeOf = ({ type = 'not drawn' }) => type;
  const types = [...new Set(results.map(typeOf))].map((type) => [
    type,
    results.filter((each) => typeOf(each) === type),
  ]);
  const row = (name, cells) => name.padEnd(16) + cells.map((cell) => `${cell}`.padStart(18)).join('');
  console.log(row('Type', ['Diagrams', ...widths.map((width) => `Readable at ${width}`)]));
  for (const [type, own] of types.sort(([, a], [, b]) => b.length - a.length))
    console.log(row(type, [own.length, ...widths.map((_, index) => count(own, isReadableIn(index)))]));
}

/** `checks` are the entries of `CHECKS` that were run. Returns whether everything passed. */
export function summarize(results, checks, { widths, verbose, 'skip-mermaid-13': skips13 }) {
  if (verbose) printTypes(results, widths);
  const drawn = results.filter(({ drawnBy }) => drawnBy);
  const by = (engine) => count(drawn, ({ drawnBy }) => drawnBy === engine);
  const failed = results.length - drawn.length;
  console.log(
    `${drawn.length} of ${results.length} diagrams drawn: ${by('pele')} by Pele, ${by('mermaid')} by Mermaid, ${failed} failed.`,
  );
  let passes = !failed;

  for (const [name, { passing, share = 1 }] of checks) {
    const passed = count(drawn, ({ checked }) => !checked[name].length);
    console.log(`${passed} of ${drawn.length} ${passing}.`);
    passes &&= passed >= drawn.length * share;
  }
  for (const [index, width] of widths.entries()) {
    const theirs = shareOf(results, ({ sizesBy13 }) => sizesBy13?.[index] >= READABLE);
    console.log(
      `${shareOf(results, isReadableIn(index))} have a median label of ${READABLE} px or more at ${width} px.` +
        (skips13 ? '' : ` Mermaid 13 with availableWidth: ${theirs}.`),
    );
    const sound = count(drawn, ({ columns }) => !columns[index].faults.length);
    console.log(`${sound} of ${drawn.length} gain no fault in their words, labels or edges at ${width} px.`);
    passes &&= sound === drawn.length;
  }
  const inheritors = count(drawn, ({ inherited }) => inherited.length);
  console.log(`${inheritors} have such a fault in the engine's own layout; --verbose lists them.`);
  const refused = count(results, ({ sizesBy13 }) => !sizesBy13);
  if (!skips13 && refused) console.log(`Mermaid 13 does not draw ${refused}, which count as not readable.`);
  return passes;
}
