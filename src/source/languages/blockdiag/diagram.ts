/** From statements to nodes, groups and edges, by blockdiag's rules. */
import { fault, type Progress } from '../common/progress.js';
import { checkedValue, DEFAULTS, fateOf, type Kind } from './attributes.js';
import type { Attribute, Statement } from './parse.js';
import { SHAPES } from './shapes.js';

export interface Item {
  kind: Kind;
  name: string;
  line: number;
  values: Record<string, string | undefined>;
  /** The line that set each value. */
  lines: Record<string, number>;
  parent?: Item;
  members: Set<Item>;
}

export type Edge = Item & { from: Item; to: Item };

/** Steps of work that setting one attribute counts as. */
const SETTING_COST = 20;

const DIRECTIONS: Record<string, string> = { '->': 'forward', '<-': 'back', '<->': 'both', '--': 'none' };
const CROWS_FEET: Record<string, string> = { '-<': 'onemany', '>-': 'manyone', '>-<': 'manymany' };
const IMPLIED: Record<string, string> = {
  oneone: 'none',
  onemany: 'forward',
  manyone: 'back',
  manymany: 'both',
};

/** An item's groups from the innermost outwards, and last the diagram. */
export function ancestorsOf(item: Item, progress: Progress): Item[] {
  const ancestors: Item[] = [];
  for (let { parent } = item; parent; parent = parent.parent)
    progress.checkLimit('depth', ancestors.push(parent) - 1, item.line);
  return ancestors;
}

export class Diagram {
  readonly root: Item;
  /** One for each ordered pair of nodes: a second statement changes the first. */
  readonly edges: Edge[] = [];
  #edgesFrom = new Map<Item, Map<Item, Edge>>();
  #named = { node: new Map<string, Item>(), group: new Map<string, Item>() };
  #classes = new Map<string, Attribute[]>();
  #defaults: Partial<Record<Kind, Item>> = {};
  #autoclass = false;
  /** The names that the `attributes` plug-in adds, for a table that only Sphinx prints. */
  #columns = new Set<string>();

  constructor(
    private readonly progress: Progress,
    body: Statement[],
  ) {
    this.root = this.#create('diagram', '', progress.source.firstLine);
    this.#run(body, this.root);
  }

  /** Settings and classes hold for the whole of their group, wherever they stand in it. */
  #run(body: Statement[], group: Item): void {
    for (const statement of body) {
      if (statement.kind === 'attribute') this.#set(group, statement);
      else if (statement.kind === 'class') this.#classes.set(statement.name, statement.attributes);
      else if (statement.kind === 'plugin')
        this.#plugIn(statement.name, statement.attributes, statement.line);
    }
    for (const statement of body) {
      if (statement.kind === 'chain') this.#chain(statement, group);
      else if (statement.kind === 'group')
        this.#run(statement.body, this.#member('group', statement.name, group, statement.line));
    }
  }

  #plugIn(name: string, attributes: Attribute[], line: number): void {
    if (name === 'autoclass') this.#autoclass = true;
    else if (name === 'attributes') attributes.forEach((column) => this.#columns.add(column.name));
    else throw fault('languageUntranslatable', line, { name: `plugin ${name}` });
  }

  #chain({ lists, links, attributes, line }: Statement & { kind: 'chain' }, group: Item): void {
    const named = links.length ? undefined : attributes.filter(({ name }) => name === 'group').at(-1);
    const home =
      named && named.value !== group.name ? this.#member('group', named.value, group, line) : group;
    const nodes = lists.map((names) => names.map((name) => this.#member('node', name, home, line)));
    if (!links.length) {
      const own = attributes.filter(({ name }) => name !== 'group');
      for (const node of nodes[0]!) own.forEach((attribute) => this.#set(node, attribute));
    }
    links.forEach((value, i) => {
      for (const from of nodes[i]!) {
        for (const to of nodes[i + 1]!) {
          const edge = this.#edge(from, to, line);
          for (const attribute of [{ name: 'dir', value, line }, ...attributes]) this.#set(edge, attribute);
        }
      }
    });
  }

  #create(kind: Kind, name: string, line: number): Item {
    const { values, lines } = this.#defaults[kind] ?? {};
    return { kind, name, line, values: { ...values }, lines: { ...lines }, members: new Set() };
  }

  #edge(from: Item, to: Item, line: number): Edge {
    if (!this.#edgesFrom.has(from)) this.#edgesFrom.set(from, new Map());
    const edges = this.#edgesFrom.get(from)!;
    if (!edges.has(to)) {
      edges.set(to, { ...this.#create('edge', '', line), from, to });
      this.progress.checkLimit('edges', this.edges.push(edges.get(to)!), line);
    }
    return edges.get(to)!;
  }

  /** Finds or makes a node or a group. It ends up in the deepest group that mentions it. */
  #member(kind: 'node' | 'group', name: string | undefined, group: Item, line: number): Item {
    let item = name === undefined ? undefined : this.#named[kind].get(name);
    if (!item) {
      item = this.#create(kind, name ?? '', line);
      if (name !== undefined) this.#named[kind].set(name, item);
      if (kind === 'node' && this.#autoclass) this.#classBySuffix(item);
    }
    if (item.parent === group) return item;
    if (item.parent) {
      const path = [group, ...ancestorsOf(group, this.progress)];
      if (ancestorsOf(item, this.progress).length > path.length) return item;
      if (!path.includes(item.parent) || path.includes(item))
        throw fault('languageTwoGroups', line, { name: item.name });
    }
    item.parent?.members.delete(item);
    (item.parent = group).members.add(item);
    return item;
  }

  #classBySuffix(node: Item): void {
    this.progress.spend(this.#classes.size, node.line);
    for (const value of this.#classes.keys()) {
      if (!node.name.endsWith(`_${value}`)) continue;
      node.values.label = node.name.slice(0, -value.length - 1);
      this.#set(node, { name: 'class', value, line: node.line });
    }
  }

  #set(item: Item, attribute: Attribute, depth = 0): void {
    const { name, value, line } = attribute;
    const { kind, values } = item;
    this.progress.spend(SETTING_COST + value.length, line);
    const fate = fateOf(kind, name);

    if (name === 'class') {
      const attributes = this.#classes.get(value);
      if (!attributes) throw fault('languageUndefined', line, { name: `class ${value}` });
      this.progress.checkLimit('depth', depth, line);
      attributes.forEach((inherited) => this.#set(item, inherited, depth + 1));
      values.class = value;
    } else if (kind === 'diagram' && DEFAULTS.has(name)) {
      for (const [target, key] of Object.entries(DEFAULTS.get(name)!) as [Kind, string][])
        this.#set((this.#defaults[target] ??= this.#create(target, '', line)), { ...attribute, name: key });
    } else if (kind === 'diagram' && name === 'plugins') {
      for (const plugin of value.split(',')) this.#plugIn(plugin.trim(), [], line);
    } else if (fate === 'kept') {
      values[name] = kind === 'node' && name === 'shape' ? this.#shape(attribute) : checkedValue(attribute);
      item.lines[name] = line;
      if (name === 'dir' || name === 'hstyle') settleHeads(item, name, line);
    } else if (fate || (kind === 'node' && this.#columns.has(name))) this.progress.leaveOut(name, line);
    else throw fault('languageAttribute', line, { name });
  }

  #shape({ name, value, line }: Attribute): string {
    const namespaces = this.root.values.shape_namespace?.split(',') ?? [];
    this.progress.spend(namespaces.length, line);
    const names = [...namespaces.map((namespace) => `${namespace.trim()}.${value}`), value];
    const shape = names.find((candidate) => SHAPES.has(candidate));
    if (!shape) throw fault('languageBadValue', line, { name, value });
    return shape;
  }
}

/** `dir` and `hstyle` each imply something of the other. */
function settleHeads({ values, lines }: Item, changed: 'dir' | 'hstyle', line: number): void {
  const value = values[changed]!;
  if (CROWS_FEET[value]) [values.hstyle, lines.hstyle] = [CROWS_FEET[value], line];
  values.dir = DIRECTIONS[value] ?? IMPLIED[CROWS_FEET[value] ?? value] ?? values.dir;
}
