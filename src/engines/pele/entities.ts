import { characterEntities } from 'character-entities';

/** The text that a named HTML entity stands for, where there is no browser to ask. */
export const entity = (name: string): string | undefined =>
  Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;
