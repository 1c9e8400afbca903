/** What a diagram says about itself, read without an engine. */

const FRONT_MATTER = /^\s*---[ \t]*\n([^]*?)\n[ \t]*---[ \t]*(?:\n|$)/;
const DIRECTIVE = /%%\{[^]*?(?:\}%%|$)/g;

export interface Header {
  frontMatter: string;
  /** Front matter and `%%{init}%%` directives, where config can stand. */
  config: string;
  /** The diagram itself, less its comments. */
  body: string;
  keyword: string;
}

export function readHeader(text: string): Header {
  const [whole = '', frontMatter = ''] = FRONT_MATTER.exec(text) ?? [];
  const rest = text.slice(whole.length);
  const body = rest.replace(DIRECTIVE, '').replace(/^[ \t]*%%.*$/gm, '');
  return {
    frontMatter,
    config: [/^[ \t]*config[ \t]*:[^]*/m.exec(frontMatter) ?? '', ...(rest.match(DIRECTIVE) ?? [])].join(
      '\n',
    ),
    body,
    keyword: /[^\s;:]{1,40}/.exec(body)?.[0] ?? '',
  };
}

/** The value of a top-level key of the front matter: plain, quoted, or running on over indented lines. */
export function frontMatterValue({ frontMatter }: Header, key: string): string | undefined {
  const found = new RegExp(`^${key}[ \\t]*:(?:[ \\t]*[>|][+-]?$)?(.*(?:\\n[ \\t]+.*)*)`, 'm').exec(
    frontMatter,
  );
  const value = found?.[1]!.trim().replace(/\s*\n\s*/g, ' ') ?? '';
  const quoted = /^"((?:\\.|[^"\\])*)"|^'((?:''|[^'])*)'/.exec(value);
  return (
    (quoted
      ? (quoted[1]?.replace(/\\(["\\])/g, '$1') ?? quoted[2]?.replaceAll("''", "'"))
      : value.replace(/ #.*/, '')) || undefined
  );
}

/** The value of a key anywhere in the config, in YAML or JSON. */
export function configValue({ config }: Header, key: string): string | undefined {
  const found = new RegExp(`(?:^|[\\s{,"'])${key}["']?\\s*:[ \\t]*(?:"([^"]*)"|'([^']*)'|([^\\s,}]*))`).exec(
    config,
  );
  return found ? (found[1] ?? found[2] ?? found[3]) : undefined;
}

export function captionOf(header: Header): { caption?: string; captionPosition?: string } {
  return {
    caption: frontMatterValue(header, 'caption'),
    captionPosition: frontMatterValue(header, 'caption_position'),
  };
}
