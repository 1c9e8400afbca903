/** Holds a diagram's text art against its picture: every word, every edge, and no edge more. */
import { parse } from 'pele';
import { render } from '../../dist/esm/node/index.js';
import { linesOf } from '../node/support.js';
import { squeezed } from './sheet.js';
import { traceBoxes, traceCommits, traceMessages } from './trace.js';

export const TYPES = ['flowchart', 'sequence', 'state', 'class', 'er', 'block', 'gitGraph'];

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const wordsIn = (text) => text.replace(UNSPACED, ' $& ').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
const letters = (text) => wordsIn(text).join('');

/** What text art writes in place of a mark, a style or a line that the picture draws. */
const NOTATION = {
  class: /[*$]$/,
  er: /^[01](?:\.\.[1*])?$/,
  gitGraph: /^[[(]|[\])]$|^(?:merge|cherry-pick)$/g,
  sequence: /^(?:\d+\.|[<>]|else|and|option)$/,
};

/** What stands between spaces and lines, with its punctuation and case. */
const piecesIn = (text) =>
  text
    .replace(/[\p{Cf}\ufe00-\ufe0f]/gu, '')
    .replaceAll('«', '<<')
    .replaceAll('»', '>>')
    .replace(UNSPACED, ' $& ')
    .match(/[^\s\u2500-\u25ff×]+/g) ?? [];

/** The pieces that `others` lack. Either side may have broken a piece over lines. */
function lacking(pieces, others) {
  const isMadeOf = (rest) =>
    !rest || others.some((part) => rest.startsWith(part) && isMadeOf(rest.slice(part.length)));
  return pieces.filter((piece) => !others.some((whole) => whole.includes(piece)) && !isMadeOf(piece));
}

/** How the words of the art differ from those of the picture, either way. A label that is drawn over is lacking. */
export function labelFaults(art, svg, type) {
  const [shown, drawn] = [art, linesOf(svg).join(' ')].map((text) => [...new Set(piecesIn(text))]);
  return [
    ...lacking(drawn, shown).map((piece) => `lacks "${piece}"`),
    ...lacking(
      lacking(shown, drawn).map((piece) => piece.replace(NOTATION[type] ?? '', '')),
      drawn,
    ).map((piece) => `adds "${piece}"`),
  ];
}

/** Pairs as many wanted edges with traced ones as can be, and gives the index of the traced edge for each. */
function pairUp(wanted, traced, fits) {
  const owners = new Map();
  const options = wanted.map((edge) => [...traced.keys()].filter((j) => fits(edge, traced[j])));
  const claim = (i, tried) =>
    options[i].some(
      (j) =>
        !tried.has(j) && tried.add(j) && (!owners.has(j) || claim(owners.get(j), tried)) && owners.set(j, i),
    );
  return wanted.map((_, i) => claim(i, new Set()));
}

function edgeFaults(art, { type, nodes, edges }) {
  const traced = (type === 'sequence' ? traceMessages : traceBoxes)(art);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const names = new Set(nodes.map(({ label }) => letters(label)));
  const isBox = (id, box) => {
    const { label, group = false } = byId.get(id);
    if (!box || group !== !!box.isFrame) return false;
    // A frame holds its members' words after its title, and a class its members after a rule.
    const parts = group
      ? box.text.split('\n')
      : box.text.replace(/<<.*?>>/g, (word) => (label.includes(word) ? word : '')).split(/\n *\n/);
    if (group) return letters(box.text).includes(letters(label).slice(0, letters(parts[0]).length));
    const name = letters(parts.find((part) => part.trim()) ?? '');
    return name === letters(label) || (letters(box.text) === letters(label) && !names.has(name));
  };
  const fits = ({ from, to, label }, { ends, words }) => {
    const said =
      type === 'class' || type === 'er'
        ? wordsIn(words).filter((word) => !/^(\d+|n|many)$/.test(word) || label.includes(word))
        : wordsIn(words);
    // Only one row of a label lies on a level line, and an upright line is followed in either direction.
    const isLabelled =
      type === 'sequence'
        ? letters(words).includes(letters(label))
        : (letters(label) ? squeezed(words) : !said.length) &&
          said.every((word) => letters(label).includes(word));
    const leads = ([tail, head]) =>
      isBox(from, tail.box) && isBox(to, head.box) && (type === 'class' || !tail.mark || !!head.mark);
    return !!isLabelled && (leads(ends) || leads(ends.toReversed()));
  };
  const found =
    type === 'sequence'
      ? edges.map((edge, i) => traced.edges[i] && fits(edge, traced.edges[i]))
      : pairUp(edges, traced.edges, fits);
  return [
    ...traced.faults,
    ...edges
      .filter((_, i) => !found[i])
      .map(({ from, to, label }) => `edge ${from} to ${to}${label && ` "${label}"`}`),
    ...(traced.edges.length > edges.length ? [`${traced.edges.length - edges.length} edges too many`] : []),
  ];
}

function commitFaults(art, source) {
  const commits = [...parse(source).commits.values()];
  const traced = traceCommits(art);
  return commits.flatMap(({ id, parents, type }, i) => {
    // A cherry-pick names its origin in a tag, and has no line to it.
    const wanted = parents
      .slice(0, type === 4 ? 1 : 2)
      .map((parent) => commits.findIndex((other) => other.id === parent));
    return String(traced[i]?.parents) === String(wanted) ? [] : `the parents of ${id}`;
  });
}

/** `faults` is empty if the art keeps all. Undefined for a type that has no text form. */
export async function checkText(source, options = {}) {
  const { data: svg, type } = await render(source, { engine: 'pele', source: false });
  if (!TYPES.includes(type)) return undefined;
  const { data: art } = await render(source, { ...options, format: 'txt' });
  const geometry = JSON.parse((await render(source, { engine: 'pele', format: 'json' })).data);
  const faults = [
    ...labelFaults(art, svg, type),
    ...(type === 'gitGraph' ? commitFaults(art, source) : edgeFaults(art, geometry)),
  ];
  return { type, art, faults, edges: geometry.edges.length };
}
