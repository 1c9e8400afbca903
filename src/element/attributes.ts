import type { PropertyDeclaration } from 'lit';
import type { Control } from '../shared/types.js';

const CONTROLS = /\b(zoom|fullscreen|png|svg|copy|source|find|none)\b/gi;

/** An attribute that takes one of a few words. Any other value means the first. */
export function oneOf(...values: (string | undefined)[]): PropertyDeclaration {
  const fromAttribute = (text: string | null): string | undefined =>
    values.find((value) => value === text?.trim().toLowerCase()) ?? values[0];
  return { reflect: true, useDefault: true, converter: { fromAttribute } };
}

export function hasToolbar(controls: string | null): boolean {
  return (
    String(controls)
      .match(CONTROLS)
      ?.some((name) => !/none/i.test(name)) ?? true
  );
}

/** Whether a `controls` value includes a control. A value that names none of them means all. */
export function allows(controls: string | null, control: Control): boolean {
  return (
    String(controls)
      .match(CONTROLS)
      ?.some((name) => name.toLowerCase() === control) ?? true
  );
}
