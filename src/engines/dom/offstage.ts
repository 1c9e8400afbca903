/** Holds a box out of sight, free of the page's inherited styles and of any transform above it. */
export function hide(box: HTMLElement, parent: HTMLElement, width: number): void {
  const rules = `all:initial;display:block;position:fixed;top:0;left:0;width:${width}px;height:1px;contain:strict;opacity:0;pointer-events:none;direction:ltr`;
  box.style.cssText = rules.replace(/;|$/g, '!important;');
  box.inert = true;
  box.popover = 'manual';
  parent.append(box);
  // The top layer escapes a transformed body, but not `zoom`.
  box.showPopover?.();
  if (box.currentCSSZoom && box.currentCSSZoom !== 1)
    box.style.setProperty('zoom', String(1 / box.currentCSSZoom), 'important');
}

/** Runs `measure` while `element` is laid out at its natural size, then puts it back. */
export function offstage<T>(element: Element, measure: () => T): T {
  const { parentNode, nextSibling } = element;
  const box = document.createElement('div');
  box.attachShadow({ mode: 'closed' }).append(element);
  hide(box, document.documentElement, 10_000);
  try {
    return measure();
  } finally {
    box.remove();
    if (parentNode) parentNode.insertBefore(element, nextSibling);
    else element.remove();
  }
}
