import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import type { Draft } from '../draft.js';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };
const TYPESET_ENTITY = /&#(82\d\d|215|038);/g;
const ESCAPED_SYNTAX = /[-=.|]&(?:gt|#62|#x3e);|&(?:lt|#60|#x3c);[-|&]|(?:^|\s)&(?:quot|#34|#x22);/i;
const LINE_END = /<br ?\/?>$/;

/** A template that escapes what it writes leaves `--&gt;` in a script or an attribute, where nothing decodes it. */
export function unescapeOnce({ lines, code }: Draft): string[] {
  const escaped = code.some((line) => ESCAPED_SYNTAX.test(line));
  if (!escaped || lines.some((line) => /[<>]/.test(line))) return lines;
  return lines.map((line) =>
    line.replace(/&(?:(\w{2,4})|#(x[\da-f]{2,4}|\d{2,5}));/gi, (entity, name?: string, number?: string) =>
      name ? (ENTITIES[name] ?? entity) : String.fromCharCode(Number(`0${number}`)),
    ),
  );
}

/** The tags that WordPress puts at line ends and blank lines, where they arrive as text: inside a script, say. */
export function dropParagraphTags({ lines }: Draft): string[] {
  const everyLine = /^[\w -]*<br ?\/?>$/.test(lines[0]!);
  // How many paragraphs of the author's own are open, inside labels.
  let depth = 0;
  let closedBefore = false;
  return lines.map((line, i) => {
    if (closedBefore) line = line.slice('<p>'.length);
    depth += line.split(/<p[\s>]/).length - line.split('</p>').length;
    closedBefore = depth < 0 && line.endsWith('</p>') && !!lines[i + 1]?.startsWith('<p>');
    depth = Math.max(0, depth);
    if (closedBefore) return line.slice(0, -'</p>'.length);
    if (!everyLine) return line;
    return line.replace(LINE_END, '').replace(TYPESET_ENTITY, (_, code) => String.fromCharCode(Number(code)));
  });
}

/** The HTML parser decodes the `&quot;` in `a["say &quot;hi&quot;"]`, which then ends the label. */
export function escapeInnerQuotes({ lines, type }: Draft): string[] {
  if (!type.is(FLOW_SYNTAX)) return lines;
  const label = /(?<=\[")(?:(?!\["|"\]).)+(?="\])/g;
  return lines.map((line) =>
    line.replace(label, (text) => {
      const isOneLabel = text.split('"').length % 2 === 1 && !/[-=.]>|--/.test(text);
      return isOneLabel ? text.replace(/\\?"/g, '#quot;') : text;
    }),
  );
}
