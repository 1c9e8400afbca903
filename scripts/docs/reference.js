/** The API reference: the manifest's tables, each entry's functions, and the types that those name. */
import ts from 'typescript';
import manifest from '../../package.json' with { type: 'json' };
import {
  checker,
  defaultStrings,
  docOf,
  exportsOf,
  isFewWords,
  original,
  parametersOf,
  typeOf,
} from './program.js';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) =>
  `| ${cells.map((cell) => (cell ?? '').replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
const table = (head, rows) => [row(head), row(head.map(() => '---')), ...rows.map(row)].join('\n');
const named = (head, list) =>
  table(
    [head, 'Description'],
    list.map((item) => [code(item.name), item.description]),
  );

function signature(name, parameters, returns) {
  const list = parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type.text}`);
  return code(`${name}(${list.join(', ')}): ${returns}`);
}

function elementSections({ members, events, slots, cssProperties, cssParts, cssStates }) {
  const fields = members.filter(({ kind }) => kind === 'field');
  const methods = members.filter(({ kind }) => kind === 'method');
  return {
    'Attributes and properties': table(
      ['Attribute', 'Property', 'Type', 'Default', 'Description'],
      fields
        .filter((field) => !field.readonly)
        .map((field) => [
          ...[field.attribute, field.name, field.type.text, field.default].map(code),
          field.description,
        ]),
    ),
    'Read-only properties': table(
      ['Property', 'Type', 'Description'],
      fields
        .filter((field) => field.readonly)
        .map((field) => [code(field.name), code(field.type.text), field.description]),
    ),
    Methods: table(
      ['Method', 'Description'],
      methods.map((method) => [
        signature(method.name, method.parameters, method.return.type.text),
        method.description,
      ]),
    ),
    Events: table(
      ['Event', 'Type', 'Description'],
      events.map((event) => [code(event.name), code(event.type?.text), event.description]),
    ),
    Slots: named('Slot', slots),
    'CSS properties': named('Property', cssProperties),
    'CSS parts': named('Part', cssParts),
    'CSS states': named('State', cssStates),
  };
}

/** Each entry that exports something, as `[specifier, exports]`. `auto` only repeats the main entry. */
const entries = Object.entries(manifest.exports)
  .filter(([path, target]) => target.default && path !== './auto')
  .map(([path, target]) => [
    manifest.name + path.slice(1),
    target.default.replace(/^\.\/dist\/esm(.+)js$/, 'src$1ts'),
  ])
  .map(([specifier, file]) => [specifier, exportsOf(file)]);

function functionRows() {
  return entries.flatMap(([specifier, exports]) =>
    exports.flatMap(([name, symbol]) => {
      const node = symbol.declarations.find(ts.isFunctionDeclaration);
      if (!node)
        return symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property)
          ? [[code(specifier), code(name), docOf(symbol)]]
          : [];
      const call = signature(node.name.text, parametersOf(node), typeOf(node));
      return [[code(specifier), name === 'default' ? `default: ${call}` : call, docOf(symbol)]];
    }),
  );
}

/** The documented interfaces and unions that are exported, or named by one that is. */
function publicTypes() {
  const found = new Set();
  const add = (symbol) => {
    const node = symbol.declarations?.find(
      (part) => ts.isInterfaceDeclaration(part) || ts.isTypeAliasDeclaration(part),
    );
    // The frameworks' props are worked out by types that nobody needs to name.
    if (!node || found.has(symbol) || /node_modules|frameworks\/props/.test(node.getSourceFile().fileName))
      return;
    found.add(symbol);
    const visit = (child) => {
      if (ts.isTypeReferenceNode(child)) add(original(checker.getSymbolAtLocation(child.typeName)));
      child.forEachChild(visit);
    };
    visit(node);
  };
  for (const [, exports] of entries) for (const [, symbol] of exports) add(symbol);
  return [...found].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function typeSection(symbol) {
  const [node] = symbol.declarations;
  const heading = [`### ${symbol.name}`, docOf(symbol)].filter(Boolean).join('\n\n');
  if (ts.isTypeAliasDeclaration(node)) return docOf(symbol) && !isFewWords(node.type) ? heading : [];
  const fields = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  if (!fields.some(docOf)) return docOf(symbol) ? heading : [];
  const rows = fields
    .filter(({ declarations }) => !declarations[0].getSourceFile().fileName.includes('node_modules'))
    .map((field) => [
      code(field.name + (field.flags & ts.SymbolFlags.Optional ? '?' : '')),
      code(typeOf(field.declarations[0])),
      docOf(field),
    ]);
  return `${heading}\n\n${table(['Field', 'Type', 'Description'], rows)}`;
}

export function reference(element) {
  const sections = {
    ...elementSections(element),
    Functions: table(['Import from', 'Export', 'Description'], functionRows()),
    Types: publicTypes().flatMap(typeSection).join('\n\n'),
    'Default strings': table(
      ['Key', 'English'],
      defaultStrings().map(([key, text]) => [code(key), text.replaceAll('<', '&lt;')]),
    ),
  };
  return `${[
    '<!-- Generated from the JSDoc in src/ by `npm run generate`. -->',
    '# API reference',
    `${code(`<${element.tagName}>`)}: ${element.description}`,
    ...Object.entries(sections).map(([title, body]) => `## ${title}\n\n${body}`),
  ].join('\n\n')}\n`;
}
