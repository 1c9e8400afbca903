import type { Context } from '../../shared/context.js';
import type { Route } from './rule.js';

/** Node words this code afresh from its values, with advice of its own. */
const ADVICE = ' engine="mermaid" draws with Mermaid.';

/** Names what a diagram asks for and Pele's drawing of it lacks. */
export function warnOfGaps({ gaps }: Route, { warn }: Context): void {
  for (const { code, values, line, message } of gaps)
    warn({ code, values, line, message: code === 'unsupported' ? message + ADVICE : message });
}
