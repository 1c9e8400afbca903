/** Follows a URL fragment such as `#shop:payment` to a node of a diagram. */
import { ancestors } from '../../shared/dom/ancestors.js';
import type { Shell } from '../../shared/shell.js';
import type { Controls } from '../controls/index.js';
import { holdInPlace } from '../page/keep-place.js';
import { decodeFragment, isFreshVisit } from '../page/land-on-target.js';

export interface Linkable extends Shell {
  controls: { load(): Promise<Controls> };
}

/** How the fragment came about: the reader went to it, or it was there when a diagram joined the page. */
export type Cause = 'navigation' | 'connection';

/** The link that leads to a diagram now. `before` is the highlight that it replaced with `value`. */
const links = new WeakMap<Shell, { hash: string; before: string | null; value?: string }>();

/** Either id may hold colons. The diagram's own id wins over that of a box around it, where a CMS puts its anchors. */
function targetOf(hash: string, shells: Linkable[]): [Linkable, node: string] | undefined {
  const name = decodeFragment(hash);
  if (document.getElementById(name)) return undefined;
  const owners = [
    ...shells.map((shell) => [shell, shell.host] as const),
    ...shells.flatMap((shell) => ancestors(shell.host).map((box) => [shell, box] as const)),
  ];
  const [shell, box] = owners.find(([, { id }]) => id && name.startsWith(`${id}:`)) ?? [];
  return shell && [shell, name.slice(box!.id.length + 1)];
}

/** False if a host such as a slide deck has brought the diagram into view in its own way. */
function scrollTo({ host }: Shell): boolean {
  if (!host.dispatchEvent(new Event('mermaid-diagram-link', { bubbles: true, cancelable: true })))
    return false;
  for (const box of ancestors(host)) {
    if (box.localName === 'details') box.toggleAttribute('open', true);
    if (box.getAttribute('hidden') === 'until-found') box.removeAttribute('hidden');
  }
  // A smooth scroll would draw each diagram on its way, and miss its mark.
  host.scrollIntoView({ behavior: 'instant' });
  holdInPlace(host);
  return true;
}

/** Gives a diagram its own highlight back, unless something else has changed it since the link did. */
function leave(shell: Shell): void {
  const link = links.get(shell);
  if (link && shell.host.highlight === link.value) shell.host.highlight = link.before;
  links.delete(shell);
}

export async function followNodeLink(hash: string, cause: Cause, shells: Linkable[]): Promise<void> {
  const [shell, id] = targetOf(hash, shells) ?? [];
  if (cause === 'connection' && (!shell || links.get(shell)?.hash === hash)) return;
  for (const other of shells) if (other !== shell) leave(other);
  if (!shell) return holdInPlace();

  const { host } = shell;
  const link = { before: host.highlight, ...links.get(shell), hash };
  links.set(shell, link);
  const scrolls = (cause === 'navigation' || isFreshVisit()) && scrollTo(shell);
  const wasDrawn = !!shell.drawing;
  await shell.draw();
  const highlights = await (await shell.controls.load()).loadHighlights();
  if (link !== links.get(shell)) return;
  // At the end of a page, a diagram that has grown can be scrolled further.
  if (scrolls && !wasDrawn) scrollTo(shell);
  if (scrolls && cause === 'navigation') shell.stage.focus({ preventScroll: true });
  if (host.highlight !== link.value) link.before = host.highlight;
  link.value = (await highlights.goTo(id!, scrolls)) ?? link.value;
}
