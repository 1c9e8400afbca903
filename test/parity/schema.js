/** Every key of Mermaid's config, each with values that differ from its default. */
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const DECLARATIONS = new URL('config.type.d.ts', import.meta.resolve('mermaid'));

/** Values for keys whose type does not say what they take, by how their path ends. */
const BY_NAME = [
  [/themeCSS$/, 'text, span { fill: red; color: red }'],
  [/layout(Algorithm)?$/, 'dagre'],
  [/(Colours|Fills)$/, ['#e01080', '#10e080']],
  [/Palette$/, '#e01080, #10e080'],
  [/nodeColors$/, { Wages: '#e01080' }],
  [/Icons$/, { js: 'file' }],
  [/FontFamily$/i, 'serif'],
  [/Weight$/, 'bold'],
  [/(Size|_size)$/, '23px'],
  [/axisFormat$/, '%d'],
  [/tickInterval$/, '2day'],
  [/valueFormat$/, '$0,0'],
  [/highlightSlice$/, 'Dogs'],
  [/ticketBaseUrl$/, 'https://example.org/#TICKET#'],
  [/textPlacement$/, 'tspan'],
  [/(colou?r|fill|stroke|bkg|bg|border|background)$/i, '#e01080'],
];

const isColor = (value) => /^(#|rgb|hsl|(?:light)?grey$|white$|black$|red$|navy$)/.test(value);

function otherValues(path, type, preset) {
  const choices = [...type.matchAll(/'([^']*)'/g)].map(([, choice]) => choice);
  if (choices.length) return choices.filter((choice) => choice !== preset && choice !== 'null');
  if (typeof preset === 'boolean' || type.startsWith('boolean'))
    return preset == null ? [true, false] : [!preset];
  if (typeof preset === 'number' || type === 'number')
    return [preset > 0 && preset < 1 ? preset / 2 : Math.round((preset || 20) * 1.5 + 3)];
  if (isColor(preset) && !path.endsWith('Palette')) return ['#e01080'];
  if (/^[\d.]+(px)?$/.test(preset)) return [preset.replace(/[\d.]+/, (n) => (n < 1 ? n / 2 : n * 1.5))];
  return [BY_NAME.find(([ending]) => ending.test(path))?.[1] ?? 'other'];
}

/** The type of each key, as it is declared, by its path. */
function declaredTypes() {
  const file = ts.createSourceFile('', readFileSync(DECLARATIONS, 'utf8'), ts.ScriptTarget.Latest, true);
  const named = new Map(file.statements.map((statement) => [statement.name?.text, statement]));
  const membersOf = (node) => [
    ...(node?.heritageClauses ?? []).flatMap(({ types }) => membersOf(named.get(types[0].getText()))),
    ...(node?.members ?? []).filter(ts.isPropertySignature),
  ];
  const walk = (node, prefix) =>
    membersOf(node).flatMap(({ name, type }) => {
      const declared = named.get(type.getText()) ?? type;
      return membersOf(declared).length
        ? walk(declared, `${prefix}${name.text}.`)
        : [[prefix + name.text, (ts.isTypeAliasDeclaration(declared) ? declared.type : type).getText()]];
    });
  return new Map(walk(named.get('MermaidConfig'), ''));
}

const flatten = (object, prefix = '') =>
  Object.entries(object).flatMap(([key, value]) =>
    value?.constructor === Object ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );

/** `{ path, value }` for the schema's keys, and for the defaults' and the variables', which it leaves out. */
export function settingsOf(defaults, variables) {
  const presets = new Map(flatten({ ...defaults, themeVariables: variables }));
  const types = declaredTypes();
  return [...new Set([...types.keys(), ...presets.keys()])]
    .filter(
      (path) =>
        !/^themeVariables(\.THEME_COLOR_LIMIT)?$/.test(path) &&
        types.get(path) !== '() => Partial<FontConfig>',
    )
    .flatMap((path) =>
      otherValues(path, types.get(path) ?? '', presets.get(path)).map((value) => ({ path, value })),
    );
}

export function configOf(settings) {
  const config = {};
  for (const { path, value } of settings) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((section, key) => (section[key] ??= {}), config)[keys.at(-1)] = value;
  }
  return config;
}
