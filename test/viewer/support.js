import { expect, tag } from '../support/test.js';

export const SHOP = `flowchart LR
  cart[Cart] -->|ok| pay[Pay]
  pay --> ship[Ship]
  pay --> refund[Refund]
  ship --> done[Café]
  refund --> done`;

/** A diagram in a box of known height, on a page that scrolls. */
export const inBox = (engine, source = SHOP, attributes = '') =>
  `<div style="height:100px"></div>${tag(source, `engine="${engine}" style="height:436px" ${attributes}`)}<div style="height:2000px"></div>`;

export const stageOf = (diagram) => diagram.locator('.stage');
export const labelOf = (diagram, text) => diagram.locator('.layer').getByText(text, { exact: true }).last();
export const button = (diagram, name) => diagram.getByRole('button', { name, exact: true });
export const zoomOf = (diagram) => diagram.evaluate((element) => element.zoom);
export const scrollOf = (page) => page.evaluate(() => scrollY);

/** Loads the viewer, which leaves the view as it is. */
export const wake = (diagram) => diagram.evaluate((element) => element.resetView());

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.evaluate((element) =>
    element.getBoundingClientRect().toJSON(),
  );
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point of the stage with nothing drawn at it while the view is fitted. */
export async function blankOf(diagram) {
  const { x, y } = await stageOf(diagram).boundingBox();
  return { x: x + 20, y: y + 20 };
}

/** Waits until an element's centre is within a few pixels of a point. */
export const expectAt = (locator, { x, y }, within = 2) =>
  expect
    .poll(async () => {
      const at = await centreOf(locator);
      return Math.hypot(at.x - x, at.y - y);
    })
    .toBeLessThan(within);

/** Waits until the drawing has been painted at the zoom that the element reports. */
export const rested = (diagram) =>
  expect
    .poll(() =>
      diagram.evaluate(({ svg, zoom }) => {
        const painted = new DOMMatrix(getComputedStyle(svg).transform).a;
        return Math.abs(painted / zoom - 1) < 1e-4 && getComputedStyle(svg.parentElement).transform;
      }),
    )
    .toBe('none');

export async function drag(page, from, x, y) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + x, from.y + y, { steps: 2 });
  await page.mouse.up();
}

export async function ctrlWheel(page, at, delta) {
  await page.mouse.move(at.x, at.y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, delta);
  await page.keyboard.up('Control');
}

/** Puts a finger on each start, moves them in step to their ends, and lifts them. */
export async function touch(page, starts, ends = starts) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const at = (share) =>
    starts.map(({ x, y }, id) => ({ id, x: x + (ends[id].x - x) * share, y: y + (ends[id].y - y) * share }));
  await send('touchStart', at(0));
  for (let step = 1; step <= 3; step++) await send('touchMove', at(step / 3));
  await send('touchEnd', []);
  await session.detach();
}

export function pinch(page, { x, y }, from, to) {
  const fingers = (gap) => [-1, 1].map((side) => ({ x: x + (side * gap) / 2, y }));
  return touch(page, fingers(from), fingers(to));
}

/** Collects the `detail` of every event of a type that reaches the document. Returns a reader for them. */
export async function record(page, type, field = 'detail') {
  await page.evaluate(
    ([type, field]) => {
      const seen = ((window.seen ??= {})[type] = []);
      document.addEventListener(type, (event) => seen.push(event[field]));
    },
    [type, field],
  );
  return () => page.evaluate((type) => window.seen[type], type);
}

/** How opaque an element is on screen, with all that holds it. */
export const opacityOf = (locator) =>
  locator.evaluate((element) => {
    let opacity = 1;
    for (; element; element = element.parentElement) opacity *= getComputedStyle(element).opacity;
    return opacity;
  });

export async function chooseFromMenu(diagram, name) {
  await button(diagram, 'More').click();
  await diagram.getByRole('menuitem', { name }).click();
}

/** Those of some labels that are not dimmed. */
export async function litAmong(diagram, labels) {
  const opacities = await Promise.all(labels.map((label) => opacityOf(labelOf(diagram, label))));
  return labels.filter((_, index) => opacities[index] > 0.9);
}
