/** Anyone can write a link, so it may set only how the diagram is shown. `src` is left out on purpose. */
const NAMES = [
  'alt',
  'caption',
  'caption-position',
  'controls',
  'engine',
  'fit',
  'folded',
  'highlight',
  'keep-direction',
  'language',
  'palette',
  'reflow',
  'step',
  'steps',
  'theme',
  'tour',
] as const;

type Name = (typeof NAMES)[number];

/** The element's attributes that a link can carry. `true` stands for an attribute with no value. */
export type EmbedAttributes = { [name in Name]?: string | number | boolean | null };

/** What a link holds. */
export interface Embedded {
  source: string;
  attributes: { [name in Name]?: string };
}

/** The attributes of the list that are set, as text. */
export function allowedAttributes(given: unknown): Embedded['attributes'] {
  return Object.fromEntries(
    NAMES.flatMap((name) => {
      const value = (given as EmbedAttributes | null | undefined)?.[name];
      if (value === true) return [[name, '']];
      return typeof value === 'string' || typeof value === 'number' ? [[name, String(value)]] : [];
    }),
  );
}

/** The most bytes that a link may inflate to. */
export const MAX_BYTES = 1_000_000;
