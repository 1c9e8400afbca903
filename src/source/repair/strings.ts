/** The causes of syntax errors that have no repair. */
import { translator } from '../../shared/translate.js';

export const strings = {
  causeUnclosedBlock: '“{found}” opens a block that is never closed. Its “{closer}” is missing.',
  causeSpareCloser: '“{found}” closes nothing that is open.',
  causeUnclosedLabel: 'The label “{found}” does not end with the bracket or bar that matches its start.',
  causeUnclosedQuote: 'The quote that opens “{found}” is never closed.',
  causeTextAfterNode:
    '“{found}” stands after a node, outside its label. Move it into the label, or join it with a link.',
  causeNoId: 'The node “{found}” has no id. Write one before its bracket, as in a[Label].',
  causeNoNode: 'A node is expected, but there is “{found}”.',
  causeSpacedId:
    '“{found}” is not an id, which is one word without quotes. Write a label after an id, as in a[Two words].',
  causeNoTarget: 'The link at the end of “{found}” leads to nothing.',
  causeUnfinishedLink:
    'The link “{found}” has no second half that matches its first, as in “-- text -->” or “-. text .->”.',
  causeUnknownLink: '“{found}” is not a link of this diagram type. A usual statement is “{example}”.',
  causeOtherType:
    '“{found}” belongs to another type of diagram or another language. This type has no such statement.',
  causeUnknownStatement: 'This diagram type has no statement “{found}”. A usual one is “{example}”.',
  causeNoStatement: '“{found}” is not a statement. Text cannot run on from the line before: use <br> there.',
  causeNoColon: '“{found}” lacks its colon. A usual statement is “{example}”.',
  causeBranch: '“{found}” stands outside its block: else belongs in alt, and in par, and option in critical.',
  causeInheritance:
    '“{found}” cannot follow the name of a class. Inheritance is a relation: “Shape <|-- Circle”.',
  causeNestedClass: '“{found}” stands inside another class. Classes cannot be nested.',
  causeAttribute: '“{found}” is not an attribute, which has a type and a name, as in “{example}”.',
  causeNumber: '“{found}” is not a plain number. Leave out units and separators.',
  causePoint: 'The point {found} must be two numbers from 0 to 1.',
  causeComment: '“{found}” does not start a comment. A comment is a line that starts with %%.',
  causeFence: 'A code fence, “{found}”, stands inside the diagram.',
  causeSecondDiagram: '“{found}” starts a second diagram. A source holds one.',
  causeEllipsis: '“{found}” is not a statement. It seems to stand for lines that were left out.',
  causeFullWidth: '“{found}” is a full-width character. Outside quotes, punctuation must be ASCII.',
  causeAfterKeyword:
    '“{found}” cannot follow the diagram’s type on its line. Where a type takes a direction, that is TB, BT, LR or RL.',
  causeEscapedLines:
    'The line breaks are written “{found}”, as in a string. Decode the string before it is drawn.',
  causeOneLink: '“{found}” has more than two ends. Write one statement for each link, as in “{example}”.',
  causeInBox: '“{found}” stands in a box, which holds only participants. Close the box with “end” before it.',
  causeUnclosedNote: 'The note “{found}” needs a colon and its text, or lines of text and then “end note”.',
  causeCardinality:
    'The link “{found}” needs two marks at each end: || one, o| one or none, |{ one or more, o{ any number.',
  causeBrokenShape:
    'The brackets in “{found}” are neither one shape nor plain text. Put the whole label in quotes, as in “{example}”.',
  causeForm: '“{found}” does not have the form of this statement, which is “{example}”.',
  causeUsualForm: 'A usual statement here is “{example}”.',
  causeTooMany: 'The diagram has too many mistakes to repair them all.',
};

export type Cause = keyof typeof strings;

export const t = translator(strings);
