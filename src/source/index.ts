import { lazy } from '../shared/async/load.js';
import type { Host } from '../shared/shell.js';
import type { Source } from '../shared/types.js';
import { cleanSource } from './clean.js';
import { asWritten } from './html/as-written.js';
import { parsed } from './parsed.js';

const loadFile = lazy(() => import('./file/fetch-source.js'));
const loadHtml = lazy(() => import('./html/read-markup.js'));
const loadLanguages = lazy(() => import('./languages/index.js'));

/** The element's source. `onWait` is called if that takes the network. */
export async function readSource(host: Host, signal: AbortSignal, onWait: () => void): Promise<Source> {
  const source = await readText(host, signal, onWait);
  const mayNotBeMermaid =
    /block/i.test(host.language) ||
    /\.(diag|block)\b/i.test(host.src ?? '') ||
    /(^|\/)[ \t]*blockdiag\b/m.test(source.text);
  return mayNotBeMermaid ? (await loadLanguages()).withHostLanguage(source, host) : source;
}

/** The text from the first place that has one. */
async function readText(host: Host, signal: AbortSignal, onWait: () => void): Promise<Source> {
  if (host.source != null) return cleanSource(String(host.source));
  if (host.src) {
    const { src } = host;
    onWait();
    return (await loadFile()).fetchSource(src, host.baseURI, signal);
  }
  if (!host.streaming) await parsed(host, signal);

  const own = asWritten(host);
  const script = own.querySelector('script[type="text/vnd.mermaid" i]:not([slot=prerendered] *)');
  const text = script ? script.textContent : plainText(own);
  // A paragraph that ends with the element may have cut it short.
  const mayBeCut = !script && !host.nextSibling && host.parentElement?.localName === 'p';
  if (text === undefined || mayBeCut) {
    if (host.textContent.trim()) onWait();
    return (await loadHtml()).readMarkup(own, host.streaming, signal);
  }
  // As in a `pre`, the line break after the opening tag does not count.
  return cleanSource(text.replace(/^ *\n/, ''));
}

/** The text of an element that holds no markup, but perhaps a `pre` or `code` around all of it. */
function plainText(parent: Element): string | undefined {
  const nodes = [...parent.childNodes].filter((node) =>
    node.nodeType === Node.COMMENT_NODE ? /^\?(?!lit)/.test(node.nodeValue!) : !(node as Element).slot,
  );
  if (nodes.every((node) => node.nodeType === Node.TEXT_NODE))
    return nodes.map((node) => node.nodeValue).join('');
  const [only, other] = nodes.filter((node) => node.nodeValue?.trim() !== '');
  return !other && /^(pre|code)$/i.test(only!.nodeName) ? plainText(only as Element) : undefined;
}
