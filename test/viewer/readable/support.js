export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } };

/** A chain of boxes, which no layout can make narrow. The last is called `Step${count}`. */
export const chain = (count) =>
  `flowchart LR\n${Array.from({ length: count }, (_, i) => `n${i + 1}[Step${i + 1}]`).join(' --> ')}`;

export const article = (body) =>
  `<div style="max-width:720px;margin:auto"><div style="height:120px"></div>${body}<p id="after">After</p><div style="height:2000px"></div></div>`;

/** A label's size on screen in pixels, and whether all of it is in sight. */
export const seen = (diagram, text) =>
  diagram.evaluate((element, text) => {
    const label = [...element.svg.querySelectorAll('text, foreignObject')].findLast(
      (it) => it.textContent.trim() === text,
    );
    const box = label.getBoundingClientRect();
    const stage = element.shadowRoot.querySelector('div.stage').getBoundingClientRect();
    const scale = box.width / label.getBBox().width;
    return {
      size: parseFloat(getComputedStyle(label.querySelector('p') ?? label).fontSize) * scale,
      inSight:
        box.left >= Math.max(0, stage.left) &&
        box.right <= Math.min(innerWidth, stage.right) &&
        box.top >= Math.max(0, stage.top) &&
        box.bottom <= Math.min(innerHeight, stage.bottom),
    };
  }, text);

export const isReadable = async (diagram, text) => {
  const { size, inSight } = await seen(diagram, text);
  return size >= 11.95 && inSight;
};

export const heightOf = (diagram) => diagram.evaluate((element) => element.offsetHeight);
