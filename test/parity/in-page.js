/** Runs in the page: draws with Mermaid as it comes, or with the element, and says what is on show. */
import '/dist/cdn/mermaid-diagram.js';

const PAINT =
  `fill stroke stroke-width stroke-dasharray opacity fill-opacity color background-color font text-align
  text-decoration-line text-transform letter-spacing animation-name marker-start marker-end filter rx`.split(
    /\s+/,
  );
const SHAPES = 'rect, circle, ellipse, polygon, path';

let loading;
const stock = () => (loading ??= import('/node_modules/mermaid/dist/mermaid.esm.min.mjs'));

/** Whether an opaque shape lies over this point of a text. */
function isCovered(holder, x, y) {
  const stack = holder.getRootNode().elementsFromPoint(x, y);
  const above = stack.slice(0, Math.max(0, stack.indexOf(holder)));
  return above.some((shape) => {
    const { fill, fillOpacity, opacity } = getComputedStyle(shape);
    return shape.matches(SHAPES) && !/none|rgba/.test(fill) && fillOpacity * opacity > 0.9;
  });
}

/** With `evenCovered`, also the words that lie behind a shape. */
function shownWords(svg, evenCovered) {
  const words = [];
  const walker = document.createTreeWalker(svg, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (!node.parentElement.checkVisibility({ visibilityProperty: true })) continue;
    for (const { 0: word, index } of node.data.matchAll(/[\p{L}\p{N}]+/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const { x, y, width, height } = range.getBoundingClientRect();
      if (width && (evenCovered || !isCovered(node.parentElement, x + width / 2, y + height / 2)))
        words.push(word.toLowerCase());
    }
  }
  return words;
}

const linksOf = (svg) =>
  [...svg.querySelectorAll('a')].flatMap(
    (link) => link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? [],
  );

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
    return {
      digest: await digest(svg),
      words: shownWords(svg),
      written: shownWords(svg, true),
      links: linksOf(svg),
    };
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
  return error ? { error: error.message } : { words: shownWords(svg), links: linksOf(svg) };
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
