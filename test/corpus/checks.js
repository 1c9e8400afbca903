/** What the corpus command can check. Each `run` resolves to a list of faults. */
import { exported } from '../export/files.js';
import { likeness } from '../export/likeness.js';
import { isReadable, measureContrast } from '../support/contrast.js';
import { contentOf, differences } from './content.js';

/** Leaves one diagram on the page, drawn. */
export async function show(page, source, engine, { dark = false } = {}) {
  await page.evaluate(
    async ({ source, engine, dark }) => {
      document.body.style.cssText = dark ? 'background: #0d1117; color: #e6edf3' : '';
      const diagram =
        document.querySelector('mermaid-diagram') ??
        document.body.appendChild(document.createElement('mermaid-diagram'));
      await Object.assign(diagram, { source, engine, controls: 'none' }).draw();
    },
    { source, engine, dark },
  );
  return page.locator('mermaid-diagram');
}

/** In the page: every colour that the text names, as `r,g,b`. */
function namedColors(source) {
  const probe = document.body.appendChild(document.createElement('i'));
  const colors = (source.match(/#[\da-f]{3,8}\b|\b(?:rgb|hsl)a?\([^)]*\)|(?<=:\s*)[a-z]+/gi) ?? [])
    .filter((token) => CSS.supports('color', token))
    .map((token) =>
      getComputedStyle(Object.assign(probe, { style: `color: ${token}` }))
        .color.match(/\d+/g)
        .slice(0, 3)
        .join(),
    );
  probe.remove();
  return colors;
}

export const CHECKS = {
  content: {
    passing: 'show the same labels, links, images and icons as Mermaid, with no label covered',
    async run({ page, source, engine }) {
      const shown = await (await show(page, source, engine)).evaluate(contentOf);
      const reference = await (await show(page, source, 'mermaid')).evaluate(contentOf);
      return differences(shown, reference, source);
    },
  },
  contrast: {
    passing: "are readable on a dark page (text 4.5:1, edges 3:1, or a pair of the author's own colours)",
    async run({ page, source, engine }) {
      const marks = await measureContrast(await show(page, source, engine, { dark: true }));
      const named = await page.evaluate(namedColors, source);
      const isAuthorsPair = ({ ink, background }) =>
        named.includes(ink.slice(0, 3).join()) && named.includes(background.join());
      return marks
        .filter((mark) => !isReadable(mark) && !isAuthorsPair(mark))
        .map(
          ({ kind, label, ratio, ink, background }) =>
            `${kind} "${label?.slice(0, 24)}" ${ratio.toFixed(1)}:1 (${ink} on ${background})`,
        );
    },
  },
  exports: {
    passing: 'export an SVG that librsvg draws alike to the PNG',
    share: 0.99,
    async run({ page, source, engine }) {
      const diagram = await show(page, source, engine);
      const { alike, reason } = likeness(
        await exported(diagram, { format: 'svg' }),
        await exported(diagram, { format: 'png' }),
      );
      return alike ? [] : [reason];
    },
  },
};
