import { readHeader } from '../../engines/header.js';
import { siteConfig, subjectOf } from '../../engines/mend/subject.js';
import { loadMends } from '../../engines/loading/optional-code.js';
import { knownToPele } from '../../engines/pele/registry.js';
import { hasMaths } from '../../engines/routing/needs-mermaid.js';
import { chooseEngine } from '../../engines/routing/rule.js';
import type { Context } from '../../shared/context.js';
import type { Drawing, Theme } from '../../shared/types.js';
import { warn } from '../../shared/warn.js';
import { measurerFor } from '../canvas/measure.js';
import type { Options } from '../options.js';
import { drawWithPele } from './pele.js';

/** Where a gantt chart with no dates of its own starts: a Monday in every time zone. */
const SOME_DAY = Date.UTC(2001, 0, 1, 11);

/** What the element's Mermaid draws, and Mermaid 13 passes over without a word. */
const IGNORED_BY_13 = /asks for (the shape |an edge's step|an animat|a participant's links)/;
const ADVISES_MERMAID = /Pele leaves out\..*/;

/** A `width` is a column as on a screen, where nothing is on show yet. */
const screen = { height: () => Infinity, shown: null, meanwhile() {} };

/**
 * Draws with the engine that the element would choose. As on a page where Mermaid cannot run, Pele steps
 * in where Mermaid 13 would show less than it does. Text art is always made from Pele's reading.
 */
export async function draw(text: string, theme: Theme, options: Options, context: Context): Promise<Drawing> {
  let header = readHeader(text);
  if (header.type.name === 'gantt' && options.now === undefined)
    header = readHeader(`${text}\ntodayMarker off`);
  const isText = options.format === 'txt';
  const engine = isText ? 'pele' : options.engine;
  const setting = { context, mends: await loadMends(text, header.type), config: siteConfig(theme.scheme) };
  const route = chooseEngine(header, engine, setting);
  const column = (!isText && options.width) || 0;
  const job = {
    header,
    setting,
    request: { text, context, theme, engine, reflow: false, width: () => column, screen },
    now: Number(options.now ?? SOME_DAY),
    measurer: isText ? undefined : measurerFor(subjectOf(header, setting).look?.font ?? theme.font, text),
  };

  if (route.engine === 'pele') {
    const drawing = await drawWithPele(job);
    for (const warning of isText ? [] : route.warnings) warn(warning);
    return drawing;
  }
  const { drawWithMermaid, NO_MATHS } = await import('./mermaid.js');
  const { drawing, warnings, isPoorer } = await drawWithMermaid(job);
  const gaps = route.warnings.map((warning) =>
    warning.replace(ADVISES_MERMAID, 'cannot be drawn without a browser.'),
  );
  const unseen = gaps.filter((gap) => IGNORED_BY_13.test(gap));
  const yields = (isPoorer || unseen.length > 0) && engine === 'auto' && knownToPele(header.keyword);
  const said = yields ? [...gaps, ...(hasMaths(header) ? [NO_MATHS] : [])] : [...warnings, ...unseen];
  for (const warning of said) warn(warning);
  return yields ? drawWithPele(job) : drawing;
}
