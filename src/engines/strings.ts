import { translator } from '../shared/translate.js';

export const strings = {
  syntaxError: 'This is not valid Mermaid syntax.',
  syntaxUnexpected: 'Unexpected {found}.',
  syntaxExpected: 'Unexpected {found}; expected {expected}.',
  syntaxEnd: 'end of line',
  unknownType: '"{keyword}" is not a Mermaid diagram type.',
  tooLong: 'The source has {count} characters, and limits.{setting} allows {limit}.',
  tooManyEdges: 'The diagram has more than the {limit} edges that limits.{setting} allows.',
  tooDeep: 'The diagram is nested more deeply than the {limit} levels that limits.depth allows.',
  tooManyMarks: 'The diagram asks for more than the {limit} ticks, days or cells that limits.marks allows.',
  mermaidBlocked: "Mermaid cannot run under this page's Content Security Policy. It needs {directive}.",
};

export const t = translator(strings);
