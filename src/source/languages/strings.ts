import { translator } from '../../shared/translate.js';

export const strings = {
  languageUnexpected: 'Expected {expected}, but found “{found}”.',
  languageEnded: 'Expected {expected}, but the text ends.',
  languageUnclosed: 'The {mark} that opens here is never closed.',
  languageName: 'a name',
  languageValue: 'a value',
  languageEnd: 'the end of the text',
  languageAttribute: 'There is no attribute “{name}” here.',
  languageBadValue: '“{value}” is not a value that {name} takes.',
  languageUndefined: '“{name}” is not defined.',
  languageAmbiguous: 'More than one block is called “{name}”.',
  languageTwoGroups: '“{name}” cannot belong to two groups, or to itself.',
  languageUntranslatable: '“{name}” cannot be translated to Mermaid without changing the meaning.',
  languageCoordinate:
    'An arrow that ends at a coordinate cannot be translated to Mermaid. Let it end at a block.',
  languageOtherKind: 'This is {name}. Of that family, only blockdiag is drawn.',
  languageTooLong:
    'As Mermaid, the diagram is longer than the {limit} characters that limits.characters allows.',
  languageTooManyEdges: 'The diagram has more than the {limit} edges that limits.edges allows.',
  languageTooDeep: 'The diagram is nested deeper than the {limit} levels that limits.depth allows.',
  languageLeftOut: 'Mermaid has no exact means for these, so they are left out or approximated: {list}.',
  languageLeftOutItem: '{name} (line {line})',
  languageDetour: 'a way around a block that an arrow passes behind',
};

export const t = translator(strings);
