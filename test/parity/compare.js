/** Finds what changes Mermaid's drawing, and that we neither honour, give to Mermaid nor warn of. */
import { readHeader } from '../../dist/esm/engines/header.js';
import { withMends } from '../../dist/esm/engines/mend/input.js';
import { paletteOf } from '../../dist/esm/engines/mend/theme/palettes.js';
import { hexOf } from '../../dist/esm/engines/mend/theme/variables.js';
import { differences, missingFrom } from '../corpus/content.js';
import { auto, routeOf } from '../engines/pele.js';
import { configOf } from './schema.js';

/** Those of `items` that make a difference. They are tried together, and by halves only where they do. */
async function sift(items, differs) {
  if (!items.length || !(await differs(items))) return [];
  if (items.length === 1) return items;
  const half = items.length >> 1;
  return [...(await sift(items.slice(0, half), differs)), ...(await sift(items.slice(half), differs))];
}

/** Sifts in rounds, since one config holds only one value of a key. */
async function siftSettings(settings, differs) {
  const isFirst = ({ path }, i) => settings.findIndex((other) => other.path === path) === i;
  const later = settings.filter((setting, i) => !isFirst(setting, i));
  return [
    ...(await sift(settings.filter(isFirst), differs)),
    ...(later.length ? await siftSettings(later, differs) : []),
  ];
}

/** Mermaid is slow, so it is not given every value of a key that has many. */
const firstValues = (settings, count) =>
  settings.filter(
    ({ path }, i) => settings.slice(0, i).filter((other) => other.path === path).length < count,
  );

/** Pele's labels are SVG text, which is what `htmlLabels: false` asks for, and it applies tags either way. */
const isAlwaysSo = ({ path }) => path.endsWith('htmlLabels');

/** What a drawing sets out to say, whatever its line breaks, the numbers on its axes and what a margin pushes out of sight. */
const meaningOf = ({ text = '', links }) =>
  (text.toLowerCase().match(/\p{L}/gu) ?? []).sort().join('') + links;

async function ours(source) {
  // Commits' ids are random.
  const { random } = Math;
  Math.random = () => 0.5;
  return auto(source)
    .then(({ svg }) => svg)
    .finally(() => (Math.random = random));
}

/** Tries settings on a type's samples. Adds each verdict to `tally`, and resolves to the faults. */
export async function compareSettings(samples, settings, base, { byMermaid }, tally) {
  const sourceWith = (sample, some) =>
    `---\nconfig: ${JSON.stringify({ ...base, ...configOf(some) })}\n---\n${sample}`;
  const changes =
    (draw, tried = samples) =>
    async (some) => {
      for (const sample of tried)
        if ((await draw(sourceWith(sample, some))) !== (await draw(sourceWith(sample, [])))) return true;
      return false;
    };
  const groups = { routed: [], warned: [], quiet: [] };
  for (const setting of settings) {
    const { engine, gaps } = await routeOf(sourceWith(samples[0], [setting]));
    const isNamed = gaps.some(({ message }) => setting.path.split('.').some((key) => message.includes(key)));
    groups[engine === 'mermaid' ? 'routed' : isNamed ? 'warned' : 'quiet'].push(setting);
  }
  const honoured = groups.quiet.filter(isAlwaysSo);
  const others = groups.quiet.filter((setting) => !isAlwaysSo(setting));
  honoured.push(
    ...(await siftSettings(
      others,
      changes((source) => ours(source).catch(String)),
    )),
  );
  const silent = groups.quiet.filter((setting) => !honoured.includes(setting));
  const lost = await siftSettings(
    firstValues(silent, 2),
    changes(async (source) => (await byMermaid(source)).digest),
  );
  const unsaid = await siftSettings(
    firstValues(groups.warned, 1),
    changes(async (source) => meaningOf(await byMermaid(source)), samples.slice(0, 1)),
  );

  const reworded = [];
  // A value that Mermaid cannot draw at all takes nothing from its drawing.
  for (const setting of unsaid)
    if (!(await byMermaid(sourceWith(samples[0], [setting]))).error) reworded.push(setting);

  tally({
    routed: groups.routed.length,
    warned: groups.warned.length,
    honoured: honoured.length,
    inert: silent.length - lost.length,
  });
  const named = ({ path, value }) => `${path}: ${JSON.stringify(value)}`;
  return [
    ...lost.map((setting) => `${named(setting)} is passed over in silence`),
    ...reworded.map(
      (setting) => `${named(setting)} changes what Mermaid's drawing says, and only gets a warning`,
    ),
  ];
}

/** The settings that can bear on a type: its section's, the root's, and the flowchart's, which others borrow. */
export function settingsFor(sample, settings) {
  const section = withMends(readHeader(sample), {}, (input) => input.section);
  const isLayout = (key) => section === 'flowchart' && /^(elk|grid|layered)$/.test(key);
  return settings.filter(({ path }) => {
    const [key, inner] = path.split('.');
    return !inner || key === section || key === 'flowchart' || isLayout(key);
  });
}

/** Text that Mermaid does not draw as it was written, and we do. */
const MERMAID_GARBLES = [
  // It drops a tag that is meant as a word, or closes it, and shows a line break as a tag in some labels.
  /<div>(?![^]*<\/div>)/,
  /^(?:title:|pie\n).*<br>/m,
  // It pairs the tildes of nested type parameters wrongly.
  /~.*,.*~~/,
  // It leaves out a timeline's events above the first section, and keeps the quotes around a Venn diagram's title.
  /^timeline\n\d[^]*section/,
  /^venn[^]*title "/,
  // It draws a service's text in place of an icon as an empty picture.
  /^\s*service \w+ "/m,
];

/** How what the element shows differs from what Mermaid does. After a warning, only lost words and links count. */
export async function compareContent(source, { byMermaid, byElement }, hasWarning = false) {
  const [theirs, shown] = [await byMermaid(source), await byElement(source)];
  if (theirs.error) return [`Mermaid refuses it: ${theirs.error}`];
  if (shown.error) return [`is an error: ${shown.error}`];
  const isExact = !hasWarning && !MERMAID_GARBLES.some((pattern) => pattern.test(source));
  const faults = isExact
    ? differences(shown, theirs, source)
    : missingFrom(shown, { ...theirs, icons: 0 }, source.replaceAll('<br>', ' ')).map(
        (part) => `lacks the ${part}`,
      );
  return faults.length ? [faults.join('; ')] : [];
}

export async function compareFeature({ plain, source }, browser, tally) {
  const { engine, gaps } = await routeOf(source);
  // A typo must not cost Mermaid's download, so Pele reads every diagram first.
  const drawn = await ours(source).catch((error) => error);
  if (drawn instanceof Error)
    return (await browser.byMermaid(source)).error
      ? (tally({ inert: 1 }), [])
      : [`is an error: ${drawn.message}`];
  if (engine === 'mermaid') return (tally({ routed: 1 }), []);
  // Mermaid hides a shape and leaves its label, where we hide both.
  const faults = /display:none|visibility:hidden/.test(source)
    ? []
    : await compareContent(source, browser, gaps.length > 0);
  if (gaps.length) return (tally({ warned: 1 }), faults);
  if (drawn !== (await ours(plain))) return (tally({ honoured: 1 }), faults);
  const [before, after] = [await browser.byMermaid(plain), await browser.byMermaid(source)];
  if (before.digest !== after.digest) return [...faults, 'is passed over in silence'];
  return (tally({ inert: 1 }), faults);
}

export async function comparePalette(theme, { themeColors }) {
  const theirs = await themeColors(theme);
  // The newer themes' series are ours.
  const isCompared = (name) =>
    theirs[name]?.startsWith('#') && !(/\d$/.test(name) && /^(neo|redux)/.test(theme));
  const apart = (a, b) =>
    [1, 3, 5].some(
      (at) => Math.abs(parseInt(a.slice(at, at + 2), 16) - parseInt(b.slice(at, at + 2), 16)) > 1,
    );
  return Object.entries(paletteOf(theme))
    .filter(([name, color]) => isCompared(name) && apart(hexOf(color), theirs[name]))
    .map(([name, color]) => `${name} is ${color}, and Mermaid's is ${theirs[name]}`);
}
