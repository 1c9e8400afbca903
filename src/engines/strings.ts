import { translator } from '../shared/translate.js';

export const strings = {
  syntaxUnexpected: 'Unexpected “{found}”.',
  syntaxIncomplete: 'The statement stops short, or a bracket, quote or block is not closed.',
  syntaxQuoteHint: 'If it belongs to a label, put the label in double quotes.',
  unknownType: '“{keyword}” is not a Mermaid diagram type.',
  tooLong: 'The source is longer than the {limit} characters that {setting} allows.',
  tooManyEdges: 'The diagram has more than the {limit} edges that {setting} allows.',
  tooManyNodes: 'The diagram has more than the {limit} nodes that {setting} allows.',
  tooDeep: 'The diagram is nested deeper than the {limit} levels that {setting} allows.',
  tooManyMarks: 'The diagram asks for more than the {limit} ticks, days or cells that {setting} allows.',
};

export const t = translator(strings);
