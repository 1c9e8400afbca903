/**
 * Drops the indentation and comments inside Lit's `css` and `html` templates, which a
 * JavaScript minifier must leave alone.
 *
 * @returns {import('vite').Plugin}
 */
export function compactTemplates() {
  return {
    name: 'compact-templates',
    transform(code, id) {
      if (id.includes('node_modules') || !/\b(css|html)`/.test(code)) return null;
      const edits = [];
      visit(this.parse(code, { lang: 'ts' }), (node) => {
        const compact = node.type === 'TaggedTemplateExpression' && COMPACTORS[node.tag.name];
        if (!compact) return;
        for (const { start, value } of node.quasi.quasis) {
          edits.push({ at: code.indexOf(value.raw, start), raw: value.raw, compact });
        }
      });
      for (const { at, raw, compact } of edits.sort((a, b) => b.at - a.at)) {
        code = code.slice(0, at) + compact(raw) + code.slice(at + raw.length);
      }
      return { code, map: null };
    },
  };
}

const COMPACTORS = {
  css: (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};>~]) ?|([:,]) /g, '$1$2')
      .replaceAll(';}', '}'),
  html: (text) => text.replace(/>\s*\n\s*/g, '>').replace(/\s*\n\s*/g, ' '),
};

function visit(node, enter) {
  if (node.type) enter(node);
  for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child, enter);
}
