/** A VS Code colour theme, or a theme as Shiki resolves it. */
export interface EditorTheme {
  type?: string;
  bg?: string;
  fg?: string;
  colors?: Record<string, string | undefined>;
  tokenColors?: readonly TokenRule[];
  settings?: readonly TokenRule[];
}

interface TokenRule {
  scope?: string | readonly string[];
  settings?: { foreground?: string; background?: string };
}

const SERIES_SCOPES = [
  'string',
  'entity.name.function',
  'constant',
  'entity.name.type',
  'keyword',
  'entity.name.tag',
];
const SERIES_COLORS = ['Green', 'Yellow', 'Red', 'Magenta', 'Cyan', 'Blue'].map(
  (name) => `terminal.ansi${name}`,
);

/**
 * The `--mermaid-*` properties for an editor theme. Lines, fills and borders are left out: an
 * editor's are too faint for a diagram, and the element derives its own.
 */
export function paletteFromTheme(theme: EditorTheme): Record<string, string> {
  const { colors = {} } = theme;
  const rules = theme.tokenColors ?? theme.settings ?? [];
  const base = rules.find((rule) => !rule.scope)?.settings;
  const token = (scope: string): string | undefined =>
    rules.findLast(
      (rule) =>
        String(rule.scope)
          .split(/\s*,\s*/)
          .includes(scope) && rule.settings?.foreground,
    )?.settings?.foreground;

  const bg = colors['editor.background'] ?? theme.bg ?? base?.background;
  if (!bg) throw new TypeError('The theme has no background: it needs colors["editor.background"] or bg.');
  const fg = colors['editor.foreground'] ?? theme.fg ?? base?.foreground ?? colors.foreground;
  const accent = colors['textLink.foreground'] ?? token('keyword') ?? colors.focusBorder;
  const taken = [bg, fg, accent].map((color) => color?.toLowerCase());
  const candidates = [...SERIES_SCOPES.map(token), ...SERIES_COLORS.map((name) => colors[name])];
  const series = [...new Set(candidates.map((color) => color?.toLowerCase()))].filter(
    (color) => color && !taken.includes(color),
  );

  const named = [
    ['bg', bg],
    ['fg', fg],
    ['accent', accent],
    ...series.slice(0, 7).map((color, i) => [`series-${i + 2}`, color]),
  ];
  return Object.fromEntries(
    named.filter(([, color]) => color).map(([name, color]) => [`--mermaid-${name}`, color!]),
  );
}
