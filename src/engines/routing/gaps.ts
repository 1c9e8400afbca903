import type { Context } from '../../shared/context.js';
import type { Route } from './rule.js';

/** In Node, the message for this code is rebuilt from its values, with advice that applies there. */
const ADVICE = ' engine="mermaid" draws with Mermaid.';

/** Names what a diagram asks for and Pele's drawing of it lacks. */
export function warnOfGaps({ gaps }: Route, { warn }: Context): void {
  for (const { code, values, line, message } of gaps)
    warn({ code, values, line, message: code === 'unsupported' ? message + ADVICE : message });
}
