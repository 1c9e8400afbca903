/** Mends what Mermaid does to the text of labels. */
import { HTML_LABELS } from '../../../shared/diagram-types.js';
import type { Header } from '../../header.js';

/** A `<` that no `>` closes within its quotes. The HTML parser would take the rest of the label for a tag. */
const UNCLOSED = /<(?=[a-z/!?][^<>]*(?:<|$))/gi;
const QUOTED = /"[^"]*"/g;
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

export function withBracketsEscaped(text: string, { type }: Header): string {
  // A tag whose attributes are in double quotes would be cut in two here.
  if (!type.is(HTML_LABELS) || /<\w[^<>\n]*="/.test(text)) return text;
  return text.replace(QUOTED, (label) => (label.includes('$$') ? label : label.replace(UNCLOSED, '#lt;')));
}

/** WebKit moves right-to-left letters between the lines of one `text`, so each line gets a `text` of its own. */
function splitLines(label: SVGElement): void {
  const lines = [...label.children];
  if (lines.length < 2 || !lines.every((line) => line.hasAttribute('y'))) return;
  for (const line of lines.slice(1).reverse()) {
    const copy = label.cloneNode() as SVGElement;
    copy.removeAttribute('id');
    copy.append(line);
    label.after(copy);
  }
}

/** `entity` gives the text that the inside of an entity, such as `quot` or `#9829`, stands for. */
export function mendLabels(svg: SVGSVGElement, entity: (name: string) => string): void {
  for (const label of svg.querySelectorAll<SVGElement>('text, foreignObject')) {
    const isHtml = label.localName !== 'text';
    // In forced colours, the browser would recolour HTML text and leave the author's fill behind it.
    if (isHtml) label.style.setProperty('forced-color-adjust', 'none');
    else {
      // Where labels are not HTML, Mermaid leaves entities as it has encoded them.
      for (const { firstChild } of [label, ...label.querySelectorAll('tspan')]) {
        if (firstChild?.nodeValue?.includes('&'))
          firstChild.nodeValue = firstChild.nodeValue.replace(/&(?!amp|[lg]t)(#?\w{2,30});/g, (_, name) =>
            entity(name),
          );
      }
    }
    if (!RIGHT_TO_LEFT.test(label.textContent)) continue;
    if (RIGHT_TO_LEFT.test(/\p{L}/u.exec(label.textContent)?.[0] ?? '')) {
      if (isHtml) label.style.direction = 'rtl';
      // Unlike `direction`, this leaves the ends of a `text` anchored where they were.
      else label.style.unicodeBidi = 'plaintext';
    }
    if (!isHtml) splitLines(label);
  }
}
