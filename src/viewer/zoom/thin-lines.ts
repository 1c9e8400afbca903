import { RANKED, typeOf } from '../../shared/diagram-types.js';
import type { Drawing } from '../../shared/types.js';
import { adopt, css } from '../../shared/dom/sheets.js';

/** Below this scale, lines fade away. */
const FAR = 0.4;

const STYLES = css`
  [data-far] > div.layer :is(path, rect, polygon, circle):not([style*='stroke-width'], defs *, marker *, svg > .marks *) {
    stroke-width: 0.5px !important;
    vector-effect: non-scaling-stroke;
  }
`;

/** Keeps the lines of a much shrunken drawing visible, as a map keeps its roads. */
export function holdLines(stage: HTMLElement, drawing: Drawing, scale: number): void {
  const isFar = scale > 0 && scale < FAR && typeOf(drawing.type).is(RANKED);
  if (isFar) adopt(stage.getRootNode() as ShadowRoot, STYLES);
  stage.toggleAttribute('data-far', isFar);
}
