const names = (list: string): Set<string> => new Set(list.split(' '));

/** What authors write in labels. */
export const LABEL_TAGS = names(
  'a abbr b big br center code del div em font h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre s small span strike strong sub sup table tbody td th thead tr tt u ul',
);

/** What editors and highlighters make a line of. */
export const BLOCKS = names('blockquote div figure h1 h2 h3 h4 h5 h6 li ol p pre section table tbody tr ul');

export const VOID = names('area base br col embed hr img input link meta param source track wbr');

/** Never source: fallbacks, buttons, and the line numbers of highlighters. */
export const IGNORED =
  '[slot], script, style, template, noscript, button, svg, .gutter, .lineno, .linenos, .ln, .lnt, .line-numbers-rows, .hljs-ln-numbers';

/** The classes that highlighters put on spans. */
export const TOKEN = /(?:^| )(?:token|line|hljs-|pl-|cm-|mtk)/;
