import { embedSnippet } from '../src/integrations/embed/link.js';
import palettes from '../styles/palettes.css?raw';

const form = document.querySelector<HTMLFormElement>('#options')!;
const preview = document.querySelector('#preview')!;
const tagText = document.querySelector('#tag')!;

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** The source, and the attributes that differ from their defaults. */
function read(): { source: string; attributes: Record<string, string | true> } {
  const { source, ...fields } = Object.fromEntries(new FormData(form)) as Record<string, string>;
  const attributes = Object.entries(fields).filter(([, value]) => value);
  return {
    source: source!,
    attributes: Object.fromEntries(attributes.map(([name, value]) => [name, isSwitch(name) || value])),
  };
}

function isSwitch(name: string): boolean {
  return (form.elements.namedItem(name) as HTMLInputElement).type === 'checkbox';
}

function update(): void {
  const { source, attributes } = read();
  for (const { name } of form.elements as Iterable<Element> as Iterable<HTMLInputElement>) {
    const value = name === 'source' ? source : attributes[name];
    if (value === undefined) preview.removeAttribute(name);
    else preview.setAttribute(name, value === true ? '' : value);
  }
  const written = Object.entries(attributes).map(([name, value]) =>
    value === true ? ` ${name}` : ` ${name}="${escape(value).replaceAll('"', '&quot;')}"`,
  );
  tagText.textContent = `<mermaid-diagram${written.join('')}>\n${escape(source).replace(/^(?=.)/gm, '  ')}\n</mermaid-diagram>`;
}

function copyOnClick(selector: string, text: () => string): void {
  document.querySelector(selector)!.addEventListener('click', async () => {
    const status = document.querySelector('#copied')!;
    try {
      await navigator.clipboard.writeText(text());
      status.textContent = 'Copied';
    } catch {
      status.textContent = 'The browser did not allow copying.';
    }
  });
}

export function startEditor(): void {
  const names = new Set([...palettes.matchAll(/\[palette='([\w-]+)'\]/g)].map((match) => match[1]!));
  form.querySelector('[name=palette]')!.append(...[...names].sort().map((name) => new Option(name)));
  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  copyOnClick('#copy-tag', () => tagText.textContent);
  copyOnClick('#copy-iframe', () => {
    const { source, attributes } = read();
    return embedSnippet(new URL('../dist/cdn/embed.html', location.href), source, attributes);
  });
  update();
}
