import type { PropertyDeclaration, PropertyDeclarations } from 'lit';

const REFLECTED = { reflect: true };
const FLAG = { type: Boolean, reflect: true };

/** An attribute that takes one of a few words. Any other value means the first. */
function oneOf(...values: (string | undefined)[]): PropertyDeclaration {
  const fromAttribute = (text: string | null): string | undefined =>
    values.find((value) => value === text?.trim().toLowerCase()) ?? values[0];
  return { reflect: true, useDefault: true, converter: { fromAttribute } };
}

/** For a boolean attribute with a hyphen. Vue and Svelte find no property of that name, and write `false` as text. */
const unlessFalse = {
  fromAttribute: (text: string | null): boolean => text !== null && text !== 'false',
};

/** How each property of the element follows its attribute. The class has their types, defaults and meanings. */
export const PROPERTIES: PropertyDeclarations = {
  source: {},
  src: REFLECTED,
  language: oneOf('mermaid', 'blockdiag', 'msc-block'),
  loading: oneOf('lazy', 'eager'),
  engine: {},
  theme: oneOf('auto', 'system', 'light', 'dark'),
  palette: REFLECTED,
  controls: REFLECTED,
  fit: oneOf('natural', 'fill', 'scroll'),
  alt: REFLECTED,
  caption: REFLECTED,
  captionPosition: { ...oneOf('bottom', 'top'), attribute: 'caption-position' },
  reflow: FLAG,
  keepDirection: { ...FLAG, attribute: 'keep-direction', converter: unlessFalse },
  folded: {},
  highlight: REFLECTED,
  streaming: FLAG,
  steps: REFLECTED,
  tour: FLAG,
  step: { type: Number },
};
