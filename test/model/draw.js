/** Draws with Pele in Node, for tests that need a drawing's model or the parts of a request that `render()` lacks. */
import { entity } from '../../dist/esm/engines/pele/entities.js';
import { draw } from '../../dist/esm/engines/pipeline.js';
import { parseSvg } from '../../dist/esm/node/dom/markup.js';
import { ruler } from '../../dist/esm/node/dom/ruler.js';
import { toEnd } from '../../dist/esm/shared/async/slices.js';
import { parseColor } from '../../dist/esm/shared/css-color.js';
import { settings } from '../../dist/esm/shared/settings.js';

const colors = {
  bg: '#ffffff',
  fg: '#1f2328',
  accent: '#0969da',
  line: '#57606a',
  muted: '#57606a',
  surface: '#f6f8fa',
  border: '#8c959f',
  series: ['#4c78a8', '#f58518', '#54a24b'],
};
const platform = { parseSvg, ruler, run: toEnd, peleOptions: async () => ({ entity }) };

/** A step that fails costs a reader only a warning, but it must fail a test. */
function warn({ code, message }) {
  if (/Failed$/.test(code)) throw new Error(message);
}

export const drawingOf = (text, { width = 0, ...request } = {}) =>
  draw(
    {
      text,
      context: { settings, parseColor, warn },
      theme: { scheme: 'light', colors, font: 'sans-serif', radius: 6 },
      engine: 'pele',
      reflow: false,
      width: () => width,
      ...request,
    },
    platform,
  );

export const graphOf = async (text, request) => (await drawingOf(text, request)).graph();
