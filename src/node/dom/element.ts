/**
 * As much of the DOM as the shared code uses on a drawing. The lightest library that has it, linkedom,
 * takes a fifth of a cold start to load, and has no computed styles either.
 */
import { SVG } from '../../export/svg/xml.js';
import { Declarations } from './declarations.js';
import { matches } from './selector.js';

export class TextNode {
  readonly nodeName = '#text';
  parentElement: ElementNode | null = null;

  constructor(readonly data: string) {}

  get nodeValue(): string {
    return this.data;
  }

  get textContent(): string {
    return this.data;
  }

  cloneNode(): TextNode {
    return new TextNode(this.data);
  }
}

type Child = ElementNode | TextNode;

export const owner = {
  createElementNS: (namespace: string, name: string): ElementNode => new ElementNode(name, namespace),
};

export class ElementNode {
  readonly ownerDocument = owner;
  readonly localName: string;
  parentElement: ElementNode | null = null;
  childNodes: Child[] = [];
  #style?: Declarations;

  constructor(
    readonly nodeName: string,
    readonly namespaceURI = SVG,
    private readonly values = new Map<string, string>(),
  ) {
    this.localName = nodeName.slice(nodeName.indexOf(':') + 1);
  }

  get style(): Declarations {
    return (this.#style ??= new Declarations(this.values.get('style')));
  }

  get attributes(): { name: string; value: string }[] {
    return [...this.values].map(([name, value]) => ({ name, value }));
  }

  get id(): string {
    return this.values.get('id') ?? '';
  }

  set id(id: string) {
    this.values.set('id', id);
  }

  get dataset(): Record<string, string | undefined> {
    return new Proxy(
      {},
      { get: (_, name: string) => this.values.get(`data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`) },
    );
  }

  get classList(): { contains(name: string): boolean } {
    return { contains: (name) => ` ${this.values.get('class')} `.includes(` ${name} `) };
  }

  getAttribute(name: string): string | null {
    return this.values.get(name) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.values.has(name);
  }

  setAttribute(name: string, value: string): void {
    this.values.set(name, value);
  }

  setAttributeNS(_: string | null, name: string, value: string): void {
    this.values.set(name, value);
  }

  removeAttribute(name: string): void {
    this.values.delete(name);
  }

  get children(): ElementNode[] {
    return this.childNodes.filter((child) => child instanceof ElementNode);
  }

  get firstElementChild(): ElementNode | null {
    return this.children[0] ?? null;
  }

  get nextElementSibling(): ElementNode | null {
    const siblings = this.parentElement?.children ?? [];
    return siblings[siblings.indexOf(this) + 1] ?? null;
  }

  get textContent(): string {
    return this.childNodes.map((child) => child.textContent).join('');
  }

  #insert(index: number, items: (Child | string)[]): void {
    const nodes = items.map((item) => (typeof item === 'string' ? new TextNode(item) : item));
    for (const node of nodes) {
      if (node instanceof ElementNode) node.remove();
      node.parentElement = this;
    }
    this.childNodes.splice(index, 0, ...nodes);
  }

  append(...items: (Child | string)[]): void {
    this.#insert(Infinity, items);
  }

  prepend(...items: (Child | string)[]): void {
    this.#insert(0, items);
  }

  before(item: Child): void {
    this.parentElement!.#insert(this.parentElement!.childNodes.indexOf(this), [item]);
  }

  after(item: Child): void {
    this.parentElement!.#insert(this.parentElement!.childNodes.indexOf(this) + 1, [item]);
  }

  replaceWith(item: Child): void {
    this.before(item);
    this.remove();
  }

  remove(): void {
    this.parentElement?.childNodes.splice(this.parentElement.childNodes.indexOf(this), 1);
    this.parentElement = null;
  }

  cloneNode(): ElementNode {
    const copy = new ElementNode(this.nodeName, this.namespaceURI, new Map(this.values));
    copy.style.cssText = this.style.cssText;
    for (const child of this.childNodes) copy.append(child.cloneNode());
    return copy;
  }

  contains(other: ElementNode | null): boolean {
    return !!other && (other === this || this.contains(other.parentElement));
  }

  matches(selector: string): boolean {
    return matches(this, selector, this);
  }

  closest(selector: string): ElementNode | null {
    return this.matches(selector) ? this : (this.parentElement?.closest(selector) ?? null);
  }

  #descendants(test: (element: ElementNode) => boolean, found: ElementNode[] = []): ElementNode[] {
    for (const child of this.childNodes) {
      if (child instanceof TextNode) continue;
      if (test(child)) found.push(child);
      child.#descendants(test, found);
    }
    return found;
  }

  querySelectorAll(selector: string): ElementNode[] {
    return this.#descendants((element) => matches(element, selector, this));
  }

  querySelector(selector: string): ElementNode | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  getElementById(id: string): ElementNode | null {
    return this.#descendants((element) => element.id === id)[0] ?? null;
  }
}
