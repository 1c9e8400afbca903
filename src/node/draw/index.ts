/** The engines' pipeline as Node runs it. */
import { readHeader } from '../../engines/header.js';
import { ownThemeOf } from '../../engines/mend/input.js';
import { entity } from '../../engines/pele/entities.js';
import { draw as drawOn } from '../../engines/pipeline.js';
import type { EnginePlatform, Routed } from '../../engines/platform.js';
import { hasMaths } from '../../engines/routing/needs-mermaid.js';
import { toEnd } from '../../shared/async/slices.js';
import type { Context } from '../../shared/context.js';
import { lineOf } from '../../shared/text.js';
import type { Drawing, Theme } from '../../shared/types.js';
import { measurerFor, type Measurer } from '../canvas/measure.js';
import { parseSvg } from '../dom/markup.js';
import { ruler } from '../dom/ruler.js';
import type { Options } from '../options.js';
import { warning } from '../warnings.js';

/** Where a gantt chart with no dates of its own starts: a Monday in every time zone. */
const SOME_DAY = Date.UTC(2001, 0, 1, 11);

function platformFor({ format, now: today }: Options): EnginePlatform {
  const now = Number(today ?? SOME_DAY);
  const measurerOf = ({ header, request, mendOptions }: Routed): Measurer | undefined =>
    format === 'txt'
      ? undefined
      : measurerFor(ownThemeOf(header, mendOptions)?.font ?? request.theme.font, header.text);
  return {
    parseSvg,
    ruler,
    run: toEnd,
    async peleOptions(diagram) {
      const { header, request } = diagram;
      // MathML needs a browser to lay it out.
      if (hasMaths(header) && format !== 'txt')
        request.context.warn(warning('mathsNotTypeset', {}, lineOf(header.text, '$$')));
      return { entity, now, measurer: measurerOf(diagram)?.forPele };
    },
    drawWithMermaid: async (diagram) =>
      (await import('./mermaid.js')).drawWithMermaid(diagram, now, measurerOf(diagram)),
  };
}

/** Draws with the engine that the element would choose. Text art is always made from Pele's reading. */
export function draw(written: string, theme: Theme, options: Options, context: Context): Promise<Drawing> {
  const hidesToday = options.now === undefined && readHeader(written).type.name === 'gantt';
  const isText = options.format === 'txt';
  const request = {
    text: hidesToday ? `${written}\ntodayMarker off` : written,
    context,
    theme,
    engine: isText ? 'pele' : options.engine,
    reflow: false,
    width: () => (!isText && options.width) || 0,
  };
  return drawOn(request, platformFor(options));
}
