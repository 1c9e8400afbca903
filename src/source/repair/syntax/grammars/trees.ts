/** Mindmaps and kanban boards, whose every line is a node of a tree. */
import { findingBy, rule, type Grammar } from '../grammar.js';
import { escape, isBalanced, quote } from '../text.js';

const SHAPES = ['(( ))', ')) ((', '{{ }}', '[ ]', '( )', ') ('].map(
  (pair) => pair.split(' ') as [string, string],
);

/** A line of a tree: a shape with its label in quotes, or else plain text with its brackets as entities. */
function treeNode(line: string): string | undefined {
  const id = /^[^\s[\](){}]*/.exec(line)![0];
  const rest = line.slice(id.length);
  for (const [opener, closer] of SHAPES) {
    const text = rest.slice(opener.length, -closer.length);
    if (!rest.startsWith(opener) || !rest.endsWith(closer) || !text.trim()) continue;
    if (!isBalanced(text.replace(/"[^"]*"/g, ''))) continue;
    // `O(log(n))` may be a formula, or the node `O` with a round shape. `a(Cache (Redis))` is no formula.
    const mayBeText = opener === '(' && !/^(?:root|.*\d|)$/.test(id) && !/^"|^[^(]*\p{L}{4} \(/u.test(text);
    return mayBeText ? undefined : id + opener + quote(text) + closer;
  }
  // These start as a shape beyond doubt, and so have a wrong closer or text after the label.
  const isBrokenShape = /^(?:\(\(|\{\{|[[(]")/.test(rest) || (/^[[(]/.test(rest) && !isBalanced(rest));
  return isBrokenShape ? undefined : escape(line, '()[]{}');
}

const diagnose: Grammar['diagnose'] = (line) => findingBy([[/[[({]/, 'causeBrokenShape']], line);

export const mindmap: Grammar = {
  rules: [
    rule('syntaxText', /^(?!::|%%)(.+?)(?= *(?:$|:::[\w -]+$|::icon\())/, treeNode),
    rule('syntaxForm', /(?<=\S) *(:::[\w -]+|::icon\([^()]*\))$/, '\n$1'),
  ],
  diagnose,
  examples: () => ['id["Label"]'],
};

export const kanban: Grammar = {
  rules: [rule('syntaxText', /^(?!::|%%)(.+?)(?=$|@\{)/, treeNode)],
  diagnose,
  examples: () => ['id["Label"]'],
};
