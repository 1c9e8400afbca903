/** Runs in the page: draws with Mermaid as it comes, or with the element, and says what is on show. */
import '/dist/cdn/mermaid-diagram.js';
import { contentOf } from '../corpus/content.js';

const PAINT =
  `fill stroke stroke-width stroke-dasharray opacity fill-opacity color background-color font text-align
  text-decoration-line text-transform letter-spacing animation-name marker-start marker-end filter rx`.split(
    /\s+/,
  );

let loading;
const stock = () => (loading ??= import('/node_modules/mermaid/dist/mermaid.esm.min.mjs'));

const linksOf = (svg) =>
  [...svg.querySelectorAll('a')].flatMap(
    (link) => link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? [],
  );

/** Mermaid's results outlive the server, so its port must not show in them. */
function contentIn(svg) {
  const content = contentOf({ svg });
  const bare = (urls) => urls.map((url) => url.replace(location.origin, ''));
  return { ...content, links: bare(content.links), images: bare(content.images) };
}

/** A digest of where each visible thing is and how it is painted. */
async function digest(svg) {
  const frame = svg.getBoundingClientRect();
  const rows = [...svg.querySelectorAll(':not(defs, defs *, g, style, title, desc)')].flatMap((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    if (!(width || height) || x > frame.right || x + width < frame.left) return [];
    const style = getComputedStyle(element);
    // Ids are counted up from one drawing to the next.
    const paint = PAINT.map((name) => style.getPropertyValue(name).replace(/url\([^#]*(#\D*).*/, '$1'));
    const measures = [x, y, width, height, element.getTotalLength?.() ?? 0];
    return [element.localName, measures.map(Math.round), paint];
  });
  const bytes = new TextEncoder().encode(rows.join() + svg.textContent.replace(/^.*\}/s, '') + linksOf(svg));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-1', bytes))));
}

export async function byMermaid(source) {
  const mermaid = (await stock()).default;
  // Commits' ids, and some layouts, are random.
  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true });
  const box = document.querySelector('#stock');
  try {
    box.innerHTML = (await mermaid.render('drawing', source)).svg;
    const svg = box.firstElementChild;
    return { digest: await digest(svg), ...contentIn(svg) };
  } catch (error) {
    return { error: String(error.message).split('\n')[0] };
  } finally {
    box.replaceChildren();
  }
}

export async function byElement(source) {
  const diagram = document.querySelector('mermaid-diagram');
  await Object.assign(diagram, { source }).draw();
  const { error, svg } = diagram;
  return error ? { error: error.message } : contentIn(svg);
}

export async function defaults() {
  const mermaid = (await stock()).default;
  const { defaultConfig } = mermaid.mermaidAPI;
  const variablesOf = (theme) => (
    mermaid.initialize({ theme }),
    mermaid.mermaidAPI.getConfig().themeVariables
  );
  return JSON.parse(JSON.stringify({ config: defaultConfig, variables: variablesOf('base') }));
}

export async function themeColors(theme) {
  const mermaid = (await stock()).default;
  mermaid.initialize({ theme });
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  const entries = Object.entries(mermaid.mermaidAPI.getConfig().themeVariables);
  const colors = entries.filter(([, value]) => CSS.supports('color', value));
  return Object.fromEntries(colors.map(([name, value]) => [name, ((pen.fillStyle = value), pen.fillStyle)]));
}
