/** The source as TypeScript sees it, and the few questions that the generators ask of it. */
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent({ ...config, include: ['src'] }, ts.sys, '.');
const program = ts.createProgram(fileNames, options);
export const checker = program.getTypeChecker();

/** What a module exports, as `[name, symbol]`, with re-exports followed to their declarations. */
export function exportsOf(path) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .map((symbol) => [symbol.name, original(symbol)]);
}

/** Every string that the element shows, as `[key, English text]`. */
export function defaultStrings() {
  return program
    .getSourceFiles()
    .filter(
      ({ fileName, isDeclarationFile }) => !isDeclarationFile && !fileName.includes('src/integrations/'),
    )
    .flatMap(({ fileName }) => exportsOf(fileName).filter(([name]) => name === 'strings'))
    .flatMap(([, symbol]) => symbol.valueDeclaration.initializer.properties)
    .map(({ name, initializer }) => [name.text, initializer.text])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

export const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export const docOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s*\n(?!- )\s*/g, ' ');

export const isFewWords = (node) => ts.isUnionTypeNode(node) && node.types.length < 6;

/** A type as it was written, with any alias of a few words spelled out. */
export function typeText(node) {
  if (ts.isUnionTypeNode(node)) return node.types.map(typeText).join(' | ');
  const alias = ts.isTypeReferenceNode(node) && original(checker.getSymbolAtLocation(node.typeName));
  const target = alias && alias.declarations?.find(ts.isTypeAliasDeclaration)?.type;
  return target && isFewWords(target) ? typeText(target) : node.getText().replace(/\s+/g, ' ');
}

/** The declared type of a field or parameter, or else the inferred one. */
export const typeOf = (node) =>
  node.type ? typeText(node.type) : checker.typeToString(checker.getTypeAtLocation(node));

export function parametersOf({ parameters }) {
  return parameters.map((parameter) => ({
    name: ts.isIdentifier(parameter.name) ? parameter.name.text : 'options',
    ...((parameter.questionToken || parameter.initializer) && { optional: true }),
    type: { text: typeOf(parameter) },
  }));
}
