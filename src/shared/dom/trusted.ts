interface Policy {
  createHTML(markup: string): string;
}

const KEY = Symbol.for('mermaid-diagram.policy');
const scope = globalThis as {
  [KEY]?: Policy;
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
};

/**
 * Marks markup as fit for an inert parser, under the one Trusted Types policy `mermaid-diagram`.
 * Only for what an engine or this package wrote, never for an author's text.
 */
export function trusted(markup: string): string {
  scope[KEY] ??= scope.trustedTypes?.createPolicy('mermaid-diagram', { createHTML: String });
  return scope[KEY]?.createHTML(markup) ?? markup;
}
