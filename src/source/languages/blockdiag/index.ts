/** blockdiag as a Mermaid flowchart. */
import { escape, quote } from '../common/escape.js';
import { Progress } from '../common/progress.js';
import { declarations, Writer } from '../common/writer.js';
import type { Translation, Translator } from '../translation.js';
import { ancestorsOf, Diagram, type Edge, type Item } from './diagram.js';
import { boxCss, clickText, linkCss, linkText, nodeText, shownText } from './styles.js';
import { parse } from './parse.js';

/** `portrait` turns everything inside, so a portrait group in a portrait diagram runs across. */
function directionOf(group: Item, progress: Progress): 'LR' | 'TB' {
  const turns = [group, ...ancestorsOf(group, progress)].filter(
    ({ values }) => values.orientation === 'portrait',
  );
  return turns.length % 2 ? 'TB' : 'LR';
}

/** The nodes inside a group, at any depth. */
function nodesOf(group: Item, progress: Progress, nodes: Item[] = []): Item[] {
  // Reopening a group can nest it deeper than any braces do.
  progress.checkLimit('depth', ancestorsOf(group, progress).length, group.line);
  for (const member of group.members) {
    if (member.kind === 'node') nodes.push(member);
    else nodesOf(member, progress, nodes);
  }
  return nodes;
}

const isDrawn = (item: Item): boolean => item.kind === 'node' || [...item.members].some(isDrawn);

class Flowchart {
  #out: Writer;
  #ids = new Map<Item, string>();
  #joined = new Set<Item>();
  /** The groups that an edge enters or leaves. Mermaid lets those run the way their parent does. */
  #crossed = new Set<Item>();

  constructor(
    private readonly progress: Progress,
    private readonly diagram: Diagram,
  ) {
    this.#out = new Writer(progress);
    for (const { from, to } of diagram.edges) {
      this.#joined.add(from).add(to);
      const [a, b] = [ancestorsOf(from, this.progress), ancestorsOf(to, this.progress)];
      for (const group of [...a, ...b]) if (a.includes(group) !== b.includes(group)) this.#crossed.add(group);
    }
  }

  write(): Translation {
    const { root, edges } = this.diagram;
    const nodes = nodesOf(root, this.progress);
    for (const node of nodes) this.#ids.set(node, this.#out.id(node.name, 'node'));
    this.#out.write(0, `flowchart ${directionOf(root, this.progress)}`, root.line);
    this.#members(root, 1);
    this.#edges(edges);
    for (const node of nodes) {
      const id = this.#ids.get(node)!;
      const click = clickText(node, this.progress);
      if (click) this.#out.write(1, `click ${id} ${click}`, node.line);
      this.#out.style(id, boxCss(node, this.progress), node.line, node.values.class);
    }
    return this.#out.finish();
  }

  #members(group: Item, depth: number): void {
    const members = [...group.members];
    // Edges can declare plain nodes, but only those that come last: the order decides the layout.
    while (depth === 1 && this.#joined.has(members.at(-1)!) && this.#isPlain(members.at(-1)!)) members.pop();
    for (const member of members) {
      if (member.kind === 'node')
        this.#out.write(depth, this.#nodeText(member), member.lines.label ?? member.line);
      else if (isDrawn(member)) this.#group(member, depth);
    }
  }

  #nodeText(node: Item): string {
    return nodeText(node, this.#ids.get(node)!, this.#joined.has(node), this.progress);
  }

  #isPlain(node: Item): boolean {
    return this.#nodeText(node) === this.#ids.get(node);
  }

  #group(group: Item, depth: number): void {
    const { name, values, line } = group;
    const id = this.#out.id(name || (values.label ?? ''), 'group');
    const direction = directionOf(group, this.progress);
    this.#out.write(depth, `subgraph ${id} [${quote(escape(shownText(values.label)))}]`, line);
    if (!this.#crossed.has(group)) this.#out.write(depth + 1, `direction ${direction}`, line);
    else if (values.orientation === 'portrait')
      this.progress.leaveOut('orientation', group.lines.orientation!);
    this.#members(group, depth + 1);
    this.#out.write(depth, 'end', line);
    this.#out.style(id, boxCss(group, this.progress), line, values.class);
  }

  #edges(edges: Edge[]): void {
    const styled = new Map<string, number[]>();
    edges.forEach((edge, index) => {
      const ends = [edge.from, edge.to].map((node) => this.#ids.get(node));
      if (edge.values.dir === 'back') ends.reverse();
      this.#out.write(1, ends.join(` ${linkText(edge, this.progress)} `), edge.line);
      const css = declarations(linkCss(edge, this.progress));
      if (css && !styled.get(css)?.push(index)) styled.set(css, [index]);
    });
    for (const [css, indices] of styled)
      this.#out.write(1, `linkStyle ${indices.join(',')} ${css}`, edges[indices[0]!]!.line);
  }
}

export const translateBlockdiag: Translator = (source, context) => {
  const progress = new Progress(source, context);
  return new Flowchart(progress, new Diagram(progress, parse(progress))).write();
};
