/** The script of embed.html: shows the diagram that the URL's fragment holds. */
import { MermaidDiagram } from '../../index.js';
import { messageOf } from '../../shared/errors.js';
import type { Embedded } from './attributes.js';
import { readFragment } from './fragment.js';
import { reportHeight } from './height.js';
import { t } from './strings.js';

function diagramOf({ source, attributes }: Embedded): MermaidDiagram {
  const diagram = Object.assign(new MermaidDiagram(), { source, loading: 'eager' });
  for (const [name, value] of Object.entries(attributes)) diagram.setAttribute(name, value);
  return diagram;
}

function alertOf(error: unknown): HTMLElement {
  const alert = document.createElement('p');
  alert.setAttribute('role', 'alert');
  alert.textContent = messageOf(error);
  return alert;
}

/** A linked page would otherwise open inside the small frame. `<base target>` does not reach these links. */
function openInNewTab(event: Event): void {
  const link = (event.composedPath() as Element[]).find(({ localName }) => localName === 'a');
  link?.setAttribute('target', '_blank');
  link?.setAttribute('rel', 'noopener');
}

function start(main: HTMLElement): void {
  const measure = reportHeight();

  async function show(): Promise<void> {
    const { hash } = location;
    const content = await readFragment(hash).then(diagramOf, alertOf);
    if (hash !== location.hash) return;
    document.title = content.getAttribute('alt') || content.getAttribute('caption') || t('embedTitle');
    main.replaceChildren(content);
    measure(content);
  }

  // In a frame of fixed height, the drawing shrinks when a panel opens.
  for (const type of ['mermaid-render', 'mermaid-error'])
    main.addEventListener(type, ({ target }) =>
      measure((target as MermaidDiagram).svg?.parentElement ?? main),
    );
  main.addEventListener('click', openInNewTab, true);
  addEventListener('hashchange', show);
  void show();
}

if (typeof document !== 'undefined') start(document.querySelector('main')!);
