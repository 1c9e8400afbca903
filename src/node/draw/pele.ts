import { characterEntities } from 'character-entities';
import { loadFit } from '../../engines/loading/optional-code.js';
import { peleDrawing, type Kit } from '../../engines/pele/drawing.js';
import { loadKit } from '../../engines/pele/index.js';
import { atOnce } from '../../shared/async/slices.js';
import type { Drawing } from '../../shared/types.js';
import { parseSvg } from '../dom/markup.js';
import { ruler } from '../dom/ruler.js';
import type { Job } from './job.js';

export async function drawWithPele({ header, request, now, measurer }: Job): Promise<Drawing> {
  const kit: Kit = {
    // A light page would put off legibility until it is idle. A file cannot.
    ...(await loadKit(header, 'dark')),
    now,
    ruler,
    parse: parseSvg,
    measurer: measurer?.forPele,
    entity: (name) => (Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined),
    // MathML needs a browser to lay it out.
    math: undefined,
  };
  return (
    atOnce(peleDrawing(header, request, kit)) ??
    atOnce(peleDrawing(header, request, { ...kit, fit: (await loadFit()).fitToColumn }))!
  );
}
