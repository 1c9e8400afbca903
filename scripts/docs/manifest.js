/** The custom elements manifest, from the JSDoc of the element's class and its table of properties. */
import ts from 'typescript';
import { runnerImport } from 'vite';
import { checker, docOf, exportsOf, parametersOf, typeOf } from './program.js';

const MODULE = 'dist/esm/index.js';
const { PROPERTIES } = (await runnerImport('./src/element/properties.ts', { logLevel: 'error' })).module;

/** The tags `@kind {type} name - description`. */
function tagged(symbol, kind) {
  return symbol
    .getJsDocTags()
    .filter(({ name }) => name === kind)
    .map(({ text }) => {
      const [, type, name, description] = /^(?:\{(.+?)\} )?(\S+)(?: - (.*))?$/s.exec(
        ts.displayPartsToString(text),
      );
      return { name, ...(type && { type: { text: type } }), description: description?.replace(/\s+/g, ' ') };
    });
}

function isPublic(symbol) {
  const [node] = symbol.declarations;
  const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return node.name && ts.isIdentifier(node.name) && !hidden && !ts.getJSDocTags(node).some(isInternal);
}

const isInternal = (tag) => tag.tagName.text === 'internal';

function memberOf(symbol) {
  const { name, declarations } = symbol;
  const [node] = declarations;
  const common = { name, description: docOf(symbol) };
  if (ts.isMethodDeclaration(node))
    return {
      kind: 'method',
      ...common,
      parameters: parametersOf(node),
      return: { type: { text: typeOf(node) } },
    };
  const declared = PROPERTIES[name];
  return {
    kind: 'field',
    ...common,
    type: { text: typeOf(declarations.find(ts.isGetAccessor) ?? node) },
    default: node.initializer?.getText(),
    ...(declarations.every(ts.isGetAccessor) && { readonly: true }),
    ...(declared && { attribute: declared.attribute ?? name.toLowerCase() }),
    ...(declared?.reflect && { reflects: true }),
  };
}

export function manifest() {
  const [name, symbol] = exportsOf('src/index.ts').find(([name]) => name === 'MermaidDiagram');
  const members = [...symbol.members.values()].filter(isPublic).map(memberOf);
  const tagName = tagged(symbol, 'tagname')[0].name;
  const element = {
    kind: 'class',
    name,
    description: docOf(symbol),
    customElement: true,
    tagName,
    superclass: {
      name: checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()[0].symbol.name,
      package: 'lit',
    },
    attributes: members
      .filter((member) => member.attribute)
      .map((field) => ({
        name: field.attribute,
        fieldName: field.name,
        description: field.description,
        type: field.type,
        default: field.default,
      })),
    members,
    events: tagged(symbol, 'fires'),
    slots: tagged(symbol, 'slot'),
    cssParts: tagged(symbol, 'csspart'),
    cssProperties: tagged(symbol, 'cssprop'),
    cssStates: tagged(symbol, 'cssstate'),
  };
  const declaration = { name, module: MODULE };
  const exports = [
    { kind: 'js', name, declaration },
    { kind: 'custom-element-definition', name: tagName, declaration },
  ];
  return {
    schemaVersion: '2.1.0',
    modules: [{ kind: 'javascript-module', path: MODULE, declarations: [element], exports }],
  };
}
