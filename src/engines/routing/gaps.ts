import type { Context } from '../../shared/context.js';
import type { Warning } from '../../shared/warning.js';
import type { Route } from './rule.js';

const KINDS = {
  shape: /the shape /,
  step: /edge's step/,
  animation: /an animat/,
  links: /'s links/,
  labelTag: /in a label/,
  look: /look/,
};

export const gapsOf = ({ warnings }: Route): Warning[] =>
  warnings.map((message) => {
    const feature = /asks for (.*), which Pele/.exec(message)?.[1];
    const kind = Object.entries(KINDS).find(([, test]) => test.test(message))?.[0] ?? '';
    return { code: feature ? 'unsupported' : 'date', values: { feature: feature ?? '', kind }, message };
  });

/** Names what a diagram asks for and Pele's drawing of it lacks. */
export function warnOfGaps(route: Route, { warn }: Context): void {
  for (const gap of gapsOf(route)) warn(gap);
}
