/** Which words of a source a picture lacks. It knows nothing of the repairs, so it measures any tool's alike. */

const UNDRAWN = new RegExp(
  [
    /^---\n[^]*?\n---|%%\{[^]*?\}%%|%%.*|^\s*\/\/ .*/,
    /^\s*(?:style|classDef|linkStyle|click|cssClass|direction|acc\w+|dateFormat|axisFormat|tickInterval|excludes|todayMarker|rect)\b.*/,
    /^\s*class [\w, -]+ [\w-]+;?\s*$|:::\s*[\w-]+|::icon\(.*|\bfa\w?:fa-[\w-]+|@\{[^}]*\}/,
    /<\/?(?:br|b|i|em|strong|code|small|span|div|font|sub|sup|u|p)\b[^<>]*>|[&#]#?\w+;|\\n/,
    // The letters in arrows.
    /[|}]o(?=[-.])|(?<=[-.=])[ox]\b|\b[ox](?=[-.=]{2})|(?<=-)x/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);
const KEYWORDS = new Set(
  `subgraph end participant actor as note over left right of for activate deactivate autonumber loop alt else opt par and
  box class namespace state title section x y axis xaxis yaxis bar line quadrant commit branch checkout merge id tag
  type choice fork join`.split(/\s+/),
);

function wordsOf(source) {
  const [header, ...lines] = source.replace(UNDRAWN, ' ').trim().split('\n');
  let text = lines.join('\n');
  // Dates and values are drawn as positions.
  if (/^gantt/.test(header)) text = text.replace(/:[^:\n]*$/gm, '');
  if (/^(?:pie|xychart|quadrant|journey|radar|packet|treemap)/.test(header))
    text = text.replace(/[\d.]+/g, ' ');
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !KEYWORDS.has(word));
}

/** The words that are neither text in the SVG nor the id of something in it. */
export function missingWords(source, svg) {
  const drawn = svg.replace(/<(style|title|desc|metadata)\b[^]*?<\/\1>|<!--[^]*?-->/g, '');
  const ids = drawn.match(/(?<=data-id=")[^"]*/g) ?? [];
  const text = [drawn.replace(/<[^>]*>|\s/g, ''), ...ids].join(' ').toLowerCase();
  return [...new Set(wordsOf(source))].filter((word) => !text.includes(word));
}
