/** Measures in a phone's column, with the processor slowed as a phone's is. */
import { timeEach } from './contestants.js';
import { PHONE } from './inputs.js';

const percent = (all, test) => (100 * all.filter(test).length) / all.length;

export async function onAPhone(rig, report, { sources }) {
  const { ours, mermaid13 } = await timeEach(rig, report, ['ours', 'mermaid13'], sources, PHONE);
  report.atMost(
    `Each further diagram on a phone, median of ${sources.length}, times Mermaid 13's`,
    ours.time / mermaid13.time,
    1.5,
  );
  const blocks = ({ longestTask }) => longestTask > 50;
  const isReadable = ({ labelSize }) => labelSize >= 10;
  report.note(
    `Mermaid 13: ${percent(mermaid13.all, blocks).toFixed(1)}% cause a task over 50 ms, ` +
      `${percent(mermaid13.all, isReadable).toFixed(1)}% are readable`,
  );
  report.atMost('Diagrams that cause a task over 50 ms on a phone, %', percent(ours.all, blocks), 10);
  report.atLeast(
    'Diagrams with a median label of 10 px or more on a phone, %',
    percent(ours.all, isReadable),
    90,
  );
}
