import type { PropertyDeclaration } from 'lit';
import type { Control } from '../shared/types.js';

const CONTROLS = /\b(zoom|fullscreen|png|svg|copy|source|find|fold|none)\b/g;

/** An attribute that takes one of a few words. Any other value means the first. */
export function oneOf(...values: (string | undefined)[]): PropertyDeclaration {
  const fromAttribute = (text: string | null): string | undefined =>
    values.find((value) => value === text?.trim().toLowerCase()) ?? values[0];
  return { reflect: true, useDefault: true, converter: { fromAttribute } };
}

/** For a boolean attribute with a hyphen. Vue and Svelte find no property of that name, and write `false` as text. */
export const unlessFalse = {
  fromAttribute: (text: string | null): boolean => text !== null && text !== 'false',
};

/** The controls that a `controls` value names, or `null` if it names none, which means all. */
export function listed(controls: string | null): string[] | null {
  return String(controls).toLowerCase().match(CONTROLS);
}

export function hasToolbar(controls: string | null): boolean {
  return listed(controls)?.some((name) => name !== 'none') ?? true;
}

export function allows(controls: string | null, control: Control): boolean {
  return listed(controls)?.includes(control) ?? true;
}
