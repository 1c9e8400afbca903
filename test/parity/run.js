/**
 * Lists what changes Mermaid's drawing while `engine="auto"` neither honours it, gives it to Mermaid
 * nor warns of it. `npm run parity -- [--type NAME] [--match PATTERN]`, after a build.
 */
import { parseArgs } from 'node:util';
import { openBrowser } from './browser.js';
import { compareContent, compareFeature, comparePalette, compareSettings, settingsFor } from './compare.js';
import { FEATURES } from './features.js';
import { SAMPLES } from './samples.js';
import { settingsOf } from './schema.js';

const { values } = parseArgs({
  options: { type: { type: 'string', multiple: true }, match: { type: 'string', default: '' } },
});
const unknown = values.type?.find((type) => !SAMPLES.has(type));
if (unknown) throw new Error(`No type is called "${unknown}". Types: ${[...SAMPLES.keys()].join(', ')}.`);
const pattern = new RegExp(values.match, 'i');

const counts = { honoured: 0, routed: 0, warned: 0, inert: 0, faults: 0 };
const tally = (more) => Object.entries(more).forEach(([verdict, count]) => (counts[verdict] += count));
function report(subject, faults) {
  tally({ faults: faults.length });
  for (const fault of faults) console.log(`${subject} ${fault}`);
}

const browser = await openBrowser();
try {
  const { config, variables } = await browser.defaults();
  const all = settingsOf(config, variables);
  const settings = all.filter(({ path }) => pattern.test(path));
  const isVariable = ({ path }) => path.startsWith('themeVariables.');
  for (const { value } of settings.filter(({ path }) => path === 'theme').concat({ value: config.theme }))
    report(`theme ${value}:`, await comparePalette(value, browser));

  for (const [type, samples] of SAMPLES) {
    if (values.type && !values.type.includes(type)) continue;
    // What Mermaid has drawn of one type can show in the next.
    await browser.reset();
    const keys = settingsFor(
      samples[0],
      settings.filter((setting) => !isVariable(setting)),
    );
    report(`${type}:`, await compareSettings(samples, keys, {}, browser, tally));
    report(
      `${type}:`,
      await compareSettings(samples, settings.filter(isVariable), { theme: 'base' }, browser, tally),
    );
    for (const [i, sample] of values.match ? [] : samples.entries())
      report(`${type}: sample ${i + 1}`, await compareContent(sample, browser));
    for (const feature of FEATURES.filter((each) => each.type === type && pattern.test(each.name)))
      report(`${type}: ${feature.name}`, await compareFeature(feature, browser, tally));
  }
} finally {
  await browser.close();
}

const { honoured, routed, warned, inert, faults } = counts;
console.error(
  `Against Mermaid ${browser.version}: ${honoured} honoured, ${routed} given to Mermaid, ${warned} warned of, ${inert} without effect in Mermaid, ${faults} listed.`,
);
process.exitCode = faults ? 1 : 0;
