import { readFileSync } from 'node:fs';
import { parse, render } from 'pele';
import { pageContext } from '../../dist/esm/shared/context.js';
import { cleanSource } from '../../dist/esm/source/clean.js';
import { TRANSLATORS } from '../../dist/esm/source/languages/translate.js';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
export const translated = (text, language) => TRANSLATORS[language](cleanSource(text), pageContext());

const XML = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** The words that Pele draws for each id. */
function drawnWords(text) {
  const words = new Map();
  for (const part of render(text)
    .svg.split(/(?=<g class="pele-(?:node|cluster|edge-label)[ "])/)
    .slice(1)) {
    const lines = part.match(/<text[^]*?<\/text>/)?.[0].replace(/<tspan[^>]* x=/g, ' $&') ?? '';
    const plain = lines.replace(/<[^>]*>/g, '').replace(/&(\w+|#39);/g, (_, name) => XML[name]);
    words.set(/data-id="(.*?)"/.exec(part)[1], plain.replace(/\s+/g, ' ').trim());
  }
  return words;
}

/**
 * What a reader sees of Mermaid text: each box as its label after those of the boxes around it, and each
 * arrow as its two labels with `--`, `->` or `<->` between them.
 */
export function seen(text) {
  const model = parse(text);
  const words = drawnWords(text);
  const parents = new Map();
  const visit = ({ id, children = [] }) =>
    children
      .filter(({ type }) => type !== 'space')
      .forEach((child) => (parents.set(child.id, id), visit(child)));
  if (model.root) visit(model.root);
  else {
    for (const id of [...model.nodes.keys(), ...model.subgraphs.map(({ id }) => id)]) parents.set(id);
    for (const { id, nodes } of model.subgraphs) nodes.forEach((member) => parents.set(member, id));
  }
  const pathOf = (id) => (parents.has(id) ? [...pathOf(parents.get(id)), words.get(id)].filter(Boolean) : []);
  const symbolOf = ({ type, arrowTypeStart, arrowTypeEnd }) =>
    /^double/.test(type) || arrowTypeStart === 'arrow_point'
      ? '<->'
      : type === 'arrow_open' || arrowTypeEnd === ''
        ? '--'
        : '->';
  return {
    boxes: [...parents.keys()]
      .filter((id) => words.get(id))
      .map((id) => pathOf(id).join(' / '))
      .sort(),
    arrows: model.edges
      .filter(({ stroke }) => stroke !== 'invisible')
      .map((edge) =>
        [words.get(edge.start), symbolOf(edge), words.get(edge.end), words.get(edge.id)].join(' ').trim(),
      ),
  };
}

/** The names in a translation's warning, each with its line. */
export const leftOut = ({ warnings }) => warnings.flatMap(({ values }) => values.list.split(', '));

/** The code, line and message of the error that a text meets. */
export function refusalOf(text, language) {
  try {
    return translated(text, language);
  } catch ({ code, line, message }) {
    return `${code} ${line} ${message}`;
  }
}
