import mermaid13 from 'mermaid-13';
import { keepLegible } from '../../engines/legibility/index.js';
import { checkLimits } from '../../engines/limits.js';
import { commonText } from '../../engines/mend/subject.js';
import { configFor } from '../../engines/mermaid/setup/config.js';
import { explainFailure } from '../../engines/mermaid/errors.js';
import { checkMermaidWork } from '../../engines/mermaid/setup/limits.js';
import { renderWith13, type Rendered13 } from '../../engines/mermaid/v13.js';
import { loadIconCode, mayHaveIcons } from '../../engines/loading/optional-code.js';
import type { MermaidApi } from '../../shared/settings.js';
import type { Drawing } from '../../shared/types.js';
import { parseSvg } from '../dom/markup.js';
import { ruler } from '../dom/ruler.js';
import type { Job } from './job.js';

const mermaid = mermaid13 as unknown as MermaidApi;

export const NO_MATHS = 'Maths between "$$" cannot be typeset without a browser, so it is shown as written.';
const NO_ICONS = 'Without a browser Mermaid draws no "icon" from a pack. The engine "pele" does.';
const INSTEAD = 'cannot be drawn without a browser, so the usual one is used.';

const SHOWS_TAGS = 'HTML_NOT_RENDERED';
/** Mermaid's own words for these advise plug-ins, which nobody can register here. */
const REWORDED: Record<string, string> = {
  LOOK_REMOVED: `The "look" ${INSTEAD}`,
  MATH_NOT_RENDERED: NO_MATHS,
  SEQUENCE_MATH: NO_MATHS,
  [SHOWS_TAGS]: 'HTML in a label cannot be drawn without a browser, so its tags are shown as written.',
};

function worded({ code, message }: Rendered13['warnings'][number]): string {
  const layout = /^Layout (".*?") needs/.exec(message)?.[1];
  if (layout) return `The layout ${layout} ${INSTEAD}`;
  return REWORDED[code] ?? `Mermaid 13: ${message.split(/(?<=\.) (?=[A-Zv])/)[0]}`;
}

export interface Outcome {
  drawing: Drawing;
  warnings: string[];
  /** Whether it lacks what Pele's would have: icons, or labels free of their tags. */
  isPoorer: boolean;
}

export async function drawWithMermaid({ header, setting, request, now, measurer }: Job): Promise<Outcome> {
  checkLimits(header, 'mermaid');
  checkMermaidWork(header);
  const { config, backdrop } = configFor(header, request);
  const icons = mayHaveIcons(header) ? await (await loadIconCode()).loadIcons(header.body) : new Map();
  const own = { imageLabels: true, ...config, ...(measurer && { measurer: measurer.forMermaid }) };
  const rendered = await renderWith13(mermaid, 'diagram', commonText(header, setting), own, now).catch(
    async (error: unknown) => {
      throw await explainFailure(error, header);
    },
  );

  const svg = parseSvg(rendered.svg);
  const said = (name: string): string | undefined =>
    svg.querySelector(`:scope > ${name}`)?.textContent || undefined;
  const drawing: Drawing = {
    ...header.about,
    svg,
    backdrop,
    width: rendered.width,
    height: rendered.height,
    engine: 'mermaid',
    type: header.type.name,
    title: said('title') ?? header.about.title,
    description: said('desc'),
    labelSize: 16,
    scrolls: false,
    suits: () => false,
    paint() {},
    graph: async () => (await import('../../engines/mermaid/markup/graph.js')).readMermaidGraph(svg, header),
  };
  const { colors } = request.theme;
  keepLegible(svg, header.text, true, ruler)({ ...colors, bg: backdrop ?? colors.bg });
  return {
    drawing,
    warnings: [...rendered.warnings.map(worded), ...(icons.size ? [NO_ICONS] : [])],
    isPoorer: icons.size > 0 || rendered.warnings.some(({ code }) => code === SHOWS_TAGS),
  };
}
