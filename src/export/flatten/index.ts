/**
 * Rewrites a drawing that is laid out in the page as plain SVG 1.1. Only what is known to be safe and
 * portable is written, so no script, class, style sheet or outside reference can come along.
 */
import type { Platform } from '../platform.js';
import type { Box } from '../../shared/shapes/outline.js';
import { setAttributes, SVG, type Attributes } from '../svg/xml.js';
import { geometryOf, SHAPES, transformOf, viewportOf } from './geometry.js';
import { flattenHtml } from './html.js';
import { paintOf, solid, unless, type Refer } from './style.js';
import { flattenText } from './svg-text.js';

export interface Flat {
  definitions: SVGElement[];
  content: SVGElement[];
}

const GRADIENT = /^(linear|radial)Gradient$/;
const CONTAINER = /^(marker|clipPath|mask|pattern)$/;
const FILTER_PART = /^(filter|fe(?!Image)[A-Z]\w+)$/;
const DEFINITION_ATTRIBUTE = /^(?!on|id$|class$|style$|href$|data-)[a-zA-Z][\w-]*$/;
/** Past this many, `<use>` elements are taken to refer to each other in a circle. */
const MOST_USES = 5000;

function ownAttributes(element: Element): Attributes {
  const kept = [...element.attributes].filter(
    ({ name, value }) => DEFINITION_ATTRIBUTE.test(name) && !/(var|url)\(/i.test(value),
  );
  return Object.fromEntries(kept.map(({ name, value }) => [name, value]));
}

const hrefOf = (element: Element): string =>
  element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '';

function offsetOf(stop: Element): number {
  const offset = stop.getAttribute('offset') ?? '';
  return parseFloat(offset) / (offset.includes('%') ? 100 : 1) || 0;
}

function targetOf(element: Element, svg: SVGSVGElement): Element | null {
  const href = hrefOf(element);
  return href.startsWith('#') ? svg.getElementById(href.slice(1)) : null;
}

/** What a `<use>` shows has no computed style to read, so a real copy takes its place. */
function expandUses(svg: SVGSVGElement): void {
  for (let count = 0, use; count < MOST_USES && (use = svg.querySelector('use')); count++) {
    const target = targetOf(use, svg);
    const group = svg.ownerDocument.createElementNS(SVG, 'g');
    const viewport = svg.ownerDocument.createElementNS(SVG, 'svg');
    const { x, y, width, height, ...rest } = ownAttributes(use);
    setAttributes(group, { ...rest, class: use.getAttribute('class') ?? undefined });
    group.style.cssText = use.style.cssText;
    if (target && !target.contains(use)) {
      const isSymbol = target.localName === 'symbol';
      setAttributes(
        viewport,
        isSymbol ? { ...ownAttributes(target), width, height } : { overflow: 'visible' },
      );
      setAttributes(viewport, { x, y });
      for (const part of isSymbol ? target.children : [target]) viewport.append(part.cloneNode(true));
      group.append(viewport);
    }
    use.replaceWith(group);
  }
}

/** `svg` must be laid out, and cannot be used afterwards. The ids that are written start with `idPrefix`. */
export function flatten(svg: SVGSVGElement, idPrefix: string, platform: Platform): Flat {
  const { create } = platform;
  const definitions: SVGElement[] = [];
  const references = new Map<Element, string>();

  const refer: Refer = (value) => {
    const id = /^url\("?[^#]*#(.+?)"?\)/.exec(value)?.[1];
    const target = id ? svg.getElementById(id) : null;
    const kind = target?.localName ?? '';
    // Inkscape leaves out whatever has a drop shadow.
    const isFilter = kind === 'filter' && !target!.querySelector('feDropShadow');
    if (!target || !(GRADIENT.test(kind) || CONTAINER.test(kind) || isFilter)) return undefined;
    if (!references.has(target)) {
      const id = `${idPrefix}${references.size}`;
      references.set(target, `url(#${id})`);
      const definition = define(target);
      definition.id = id;
      definitions.push(definition);
    }
    return references.get(target);
  };

  function define(element: Element): SVGElement {
    const { localName, children } = element;
    const attributes = ownAttributes(element);
    if (GRADIENT.test(localName)) {
      const template = targetOf(element, svg) ?? element;
      const stops = [...(children.length ? element : template).querySelectorAll('stop')].map((stop) => {
        const { stopColor, stopOpacity } = platform.styleOf(stop);
        const [color, opacity] = solid(stopColor, +stopOpacity, platform) ?? [
          solid(stopColor, 1, platform)?.[0],
          0,
        ];
        return create('stop', { offset: offsetOf(stop), 'stop-color': color, 'stop-opacity': opacity });
      });
      return create(localName, { ...ownAttributes(template), ...attributes }, stops);
    }
    if (FILTER_PART.test(localName)) {
      const parts = [...children].filter((child) => FILTER_PART.test(child.localName));
      return create(localName, attributes, parts.map(define));
    }
    // Each shape states its whole paint, and must inherit none.
    const placing = Object.entries(attributes).filter(([name]) => !/^(fill|stroke|color|font)/.test(name));
    const overflow = unless(platform.styleOf(element).overflow, 'hidden') && 'visible';
    return create(localName, { ...Object.fromEntries(placing), overflow }, childrenOf(element));
  }

  function childrenOf(element: Element): SVGElement[] {
    return [...element.children].flatMap(draw);
  }

  function viewport(element: Element, box: Attributes | Box): SVGElement[] {
    const overflow = platform.styleOf(element).overflow === 'visible' ? 'visible' : undefined;
    return [create('svg', { ...box, ...viewportOf(element), overflow }, childrenOf(element))];
  }

  function contentOf(element: Element, style: CSSStyleDeclaration): SVGElement[] {
    const kind = element.localName;
    if (kind === 'g' || kind === 'a') return childrenOf(element);
    if (kind === 'switch') return element.firstElementChild ? draw(element.firstElementChild) : [];
    if (kind === 'svg') return viewport(element, geometryOf(element, style, platform));
    if (kind === 'text') return flattenText(element, refer, platform);
    if (kind === 'foreignObject') {
      const isOpen =
        style.overflow === 'visible' || ['width', 'height'].every((side) => platform.lengthOf(element, side));
      return isOpen ? flattenHtml(element as SVGForeignObjectElement, viewport, platform) : [];
    }
    if (style.visibility !== 'visible') return [];
    if (kind === 'image') {
      return [create('image', { ...geometryOf(element, style, platform), 'xlink:href': hrefOf(element) })];
    }
    if (!SHAPES.test(kind)) return [];

    const geometry = geometryOf(element, style, platform);
    if (kind === 'rect' && !(+geometry.width! > 0 && +geometry.height! > 0)) return [];
    const markers = /path|line|poly/.test(kind) && {
      'marker-start': refer(style.markerStart),
      'marker-mid': refer(style.markerMid),
      'marker-end': refer(style.markerEnd),
    };
    return [create(kind, { ...geometry, ...paintOf(style, refer, platform), ...markers })];
  }

  function draw(element: Element): SVGElement[] {
    const style = platform.styleOf(element);
    if (style.display === 'none' || style.opacity === '0') return [];
    const transform = transformOf(element, style);
    const content = contentOf(element, style);
    if (!content.length) return [];

    const effects = {
      transform,
      opacity: unless(+style.opacity, 1),
      'clip-path': refer(style.clipPath),
      mask: refer(style.maskImage) ?? refer(style.mask),
      filter: refer(style.filter),
    };
    const tooltip = [...element.children].find(({ localName }) => localName === 'title')?.textContent;
    const isLeaf = SHAPES.test(element.localName);
    if (
      !tooltip &&
      !Object.values(effects).some(Boolean) &&
      (content.length === 1 || element.localName !== 'g')
    ) {
      return content;
    }
    // A clip path may hold shapes, but no groups.
    const holder = isLeaf ? content[0]! : create('g', {}, content);
    setAttributes(holder, effects);
    if (tooltip) holder.prepend(create('title', {}, [tooltip]));
    return [holder];
  }

  expandUses(svg);
  return { content: childrenOf(svg), definitions };
}
