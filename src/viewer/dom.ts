/** The viewer builds its few elements without Lit, which keeps Lit in the entry file alone. */

type Attributes = Record<string, string | number>;

export function setAttributes<T extends Element>(element: T, attributes: Attributes): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

export function makeSvg(tag: string, attributes: Attributes, ...children: Node[]): SVGElement {
  const element = setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  element.append(...children);
  return element;
}

export function icon(d: string): SVGElement {
  return makeSvg('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' }, makeSvg('path', { d }));
}

export const CROSS = 'm7 7 10 10M17 7 7 17';

export function iconButton(label: string, path: string, run: () => unknown): HTMLButtonElement {
  const button = make(
    'button',
    { part: 'button', type: 'button', title: label, 'aria-label': label },
    icon(path),
  );
  button.onclick = run;
  return button;
}

/** Keeps an event from the page: from its scrolling, its shortcuts and its slide deck. */
export function claim(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** False for a piece that `steps` has yet to uncover. */
export function isShown(element: Element): boolean {
  return getComputedStyle(element).visibility === 'visible';
}

export function focusedIn(root: ShadowRoot): HTMLElement | null {
  return root.activeElement as HTMLElement | null;
}
