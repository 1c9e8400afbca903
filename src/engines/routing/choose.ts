import { DiagramError } from '../../shared/errors.js';
import { lazy } from '../../shared/async/load.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { warn } from '../../shared/warn.js';
import { readHeader } from '../header.js';
import { checkLimits } from '../limits.js';
import { siteConfig } from '../mend/subject.js';
import { loadMends } from '../loading/optional-code.js';
import { drawWithPele, preparePele } from '../pele/index.js';
import { peleModel } from '../pele/markup.js';
import { knownToPele, loadType, registerType } from '../pele/registry.js';
import { withStandIn } from './stand-in.js';
import { chooseEngine } from './rule.js';

export { preparePele, readHeader, registerType };

const loadMermaid = lazy(() => import('../mermaid/index.js'));

export async function draw(request: DrawRequest): Promise<Drawing> {
  const { text, engine, context } = request;
  const header = readHeader(text);
  const isKnown = knownToPele(header.keyword);
  const setting = {
    context,
    mends: await loadMends(text, header.type),
    config: siteConfig(request.theme.scheme),
  };
  const route = chooseEngine(header, engine, setting);

  if (route.engine === 'pele') {
    const drawing = await drawWithPele(header, request);
    route.warnings.forEach(warn);
    return drawing;
  }

  checkLimits(header, 'mermaid');
  if (engine === 'auto' && isKnown) {
    // A typo must not cost the reader Mermaid's download.
    await loadType(header.keyword);
    peleModel(header, setting);
  }
  try {
    const withMermaid = async (standIn?: () => Drawing | undefined): Promise<Drawing> =>
      (await loadMermaid()).drawWithMermaid(header, request, standIn);
    return await (engine === 'auto' && isKnown ? withStandIn(header, request, withMermaid) : withMermaid());
  } catch (error) {
    if (!(error instanceof DiagramError && error.code === 'blocked' && isKnown)) throw error;
    warn(`${error.message} Pele draws it instead.`);
    route.warnings.forEach(warn);
    return drawWithPele(header, request);
  }
}
