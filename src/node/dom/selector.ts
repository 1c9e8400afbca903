/** The selectors that the shared code uses on a drawing. Any other is refused, not misread. */

interface Candidate {
  localName: string;
  parentElement: Candidate | null;
  classList: { contains(name: string): boolean };
  getAttribute(name: string): string | null;
}

type Test = (element: Candidate, scope: Candidate) => boolean;

const ATTRIBUTE = /\[([\w-]+)(?:([$*^]?)=(?:"([^"]*)"|'([^']*)'|([\w-]+)))?\]/;
const TOKEN = new RegExp(
  String.raw`\s*[,>)]\s*(?<!\)\s+)|:(?:is|not)\(\s*|${ATTRIBUTE.source}|[.#:]?[\w-]+|\*|\s+`,
  'gy',
);

const COMPARISONS: Record<string, (value: string, wanted: string) => boolean> = {
  '': (value, wanted) => value === wanted,
  '^': (value, wanted) => value.startsWith(wanted),
  $: (value, wanted) => value.endsWith(wanted),
  '*': (value, wanted) => value.includes(wanted),
};

function simple([token, attribute, operator, ...values]: RegExpMatchArray): Test | undefined {
  const name = token.slice(1);
  const wanted = values.find((value) => value !== undefined);
  if (attribute) {
    return (element) => {
      const value = element.getAttribute(attribute);
      return value !== null && (wanted === undefined || COMPARISONS[operator!]!(value, wanted));
    };
  }
  if (token[0] === '.') return (element) => element.classList.contains(name);
  if (token[0] === '#') return (element) => element.getAttribute('id') === name;
  if (token[0] === ':') return name === 'scope' ? (element, scope) => element === scope : undefined;
  return (element) => token === '*' || element.localName === token;
}

function below(parent: Test, atAnyDepth: boolean): Test {
  const test: Test = ({ parentElement }, scope) =>
    !!parentElement && (parent(parentElement, scope) || (atAnyDepth && test(parentElement, scope)));
  return test;
}

function compile(selector: string): Test {
  const tokens = [...selector.matchAll(TOKEN)];
  const refuse = (): never => {
    throw new Error(`The selector "${selector}" is not supported outside a browser.`);
  };
  if (tokens.map(([token]) => token).join('') !== selector) refuse();

  function list(): Test {
    const choices: Test[] = [];
    let test: Test = () => true;
    for (let match; (match = tokens.shift()) && match[0].trim() !== ')';) {
      const token = match[0].trim();
      const before = test;
      if (token === ',') choices.push(before);
      if (token === ',') test = () => true;
      else if (token === '>' || !token) test = below(before, !token);
      else {
        const own = token.endsWith('(') ? list() : (simple(match) ?? refuse());
        test = (element, scope) => own(element, scope) !== (token === ':not(') && before(element, scope);
      }
    }
    choices.push(test);
    return (element, scope) => choices.some((choice) => choice(element, scope));
  }
  return list();
}

const compiled = new Map<string, Test>();

export function matches(element: Candidate, selector: string, scope: Candidate): boolean {
  if (!compiled.has(selector)) compiled.set(selector, compile(selector.trim()));
  return compiled.get(selector)!(element, scope);
}
