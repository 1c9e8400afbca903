/** A semicolon in quotes or brackets ends nothing. */
const DECLARATION = /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])*)/g;
const IMPORTANT = /!\s*important\s*$/i;

/** An element's inline style. A property keeps every value that it was given, since the last may be invalid. */
export class Declarations {
  #values = new Map<string, string[]>();

  constructor(cssText = '') {
    this.cssText = cssText;
  }

  get cssText(): string {
    return [...this.#values]
      .flatMap(([name, values]) => values.map((value) => `${name}:${value}`).reverse())
      .join(';');
  }

  set cssText(text: string) {
    this.#values.clear();
    const found = [...text.matchAll(DECLARATION)];
    const rank = ([, , value]: RegExpMatchArray): number => +IMPORTANT.test(value!);
    for (const [, name, value] of found.sort((a, b) => rank(a) - rank(b))) {
      const key = name!.startsWith('--') ? name! : name!.toLowerCase();
      this.#values.set(key, [value!.replace(IMPORTANT, '').trim(), ...this.valuesOf(key)]);
    }
  }

  /** The strongest first. */
  valuesOf(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  getPropertyValue(name: string): string {
    return this.valuesOf(name)[0] ?? '';
  }

  /** With no style sheet to outweigh, priority is settled as the text is read. */
  getPropertyPriority(): string {
    return '';
  }

  setProperty(name: string, value: string): void {
    if (value) this.#values.set(name, [value]);
    else this.removeProperty(name);
  }

  removeProperty(name: string): void {
    this.#values.delete(name);
  }
}
