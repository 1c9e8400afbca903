/** Watches the URL's fragment for the page's diagrams. The code that acts on one is fetched when there is one. */
import type { ReactiveController } from 'lit';
import type { Cause, Linkable } from '../navigation/node-links.js';

const connected = new Set<Linkable>();
let isListening = false;
let hasLinked = false;
let isDue = false;

/** Without the code, a link still does what the browser makes of it. */
const ignore = (): void => {};

/** Drawing moves what lies below, and so the place that a smooth scroll to a link's target is heading for. */
function land(hash: string, isClick?: boolean): void {
  if (hash.length > 1 && (isClick || getComputedStyle(document.documentElement).scrollBehavior === 'smooth'))
    import('./land-on-target.js').then((it) => it.landOn(hash, isClick), ignore);
}

function goToNode(hash: string, cause: Cause): void {
  // Once a link has highlighted a node, any other fragment takes the highlight away.
  if ((hasLinked ||= /:|%3a/i.test(hash)))
    import('../navigation/node-links.js')
      .then((it) => it.followNodeLink(hash, cause, [...connected]))
      .catch(ignore);
}

/** A second click on the same link changes no URL, and a router's `pushState` fires no event. */
function onClick(event: MouseEvent): void {
  const link = event.composedPath().find((node) => (node as Element).matches?.('a[href*="#"]')) as
    Element | undefined;
  const href = link?.getAttribute('href');
  if (!href || event.ctrlKey || event.metaKey || event.shiftKey || link!.matches('[target=_blank]')) return;
  const url = Object.assign(document.createElement('a'), { href });
  if (url.href.split('#')[0] !== location.href.split('#')[0]) return;
  land(url.hash, true);
  goToNode(url.hash, 'navigation');
}

function onConnection(): void {
  if (!isListening) {
    isListening = true;
    land(location.hash);
    addEventListener('click', onClick, true);
    addEventListener('hashchange', () => goToNode(location.hash, 'navigation'));
  }
  if (isDue) return;
  // Diagrams that are connected together look at the fragment once.
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    goToNode(location.hash, 'connection');
  });
}

export function linkController(diagram: Linkable): ReactiveController {
  return {
    hostConnected() {
      connected.add(diagram);
      onConnection();
    },
    hostDisconnected: () => connected.delete(diagram),
  };
}
