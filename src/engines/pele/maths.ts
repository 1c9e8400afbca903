import katex from 'katex';
import type { MathResolver } from 'pele/core';
import { parseSvg } from '../dom/parse-svg.js';
import { offstage } from '../dom/offstage.js';

/** Typesets as MathML, which needs neither KaTeX's stylesheet nor its fonts. Bad TeX stays as text. */
export const typeset: MathResolver = (tex, size) => {
  let html: string;
  try {
    html = katex.renderToString(tex.replaceAll('\\\\', '\\'), {
      output: 'mathml',
      displayMode: true,
      maxSize: 20,
      strict: false,
    });
  } catch {
    return undefined;
  }
  const svg = parseSvg(
    `<svg><foreignObject><div style="width:max-content;font-size:${size}px">${html}</div></foreignObject></svg>`,
  );
  const { width, height } = offstage(svg, () => svg.querySelector('div')!.getBoundingClientRect());
  return { html, width, height };
};
