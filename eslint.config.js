import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noCircles } from './scripts/lint/no-circles.js';

const FEATURES = ['source', 'engines', 'theme', 'viewer', 'steps', 'export'];
const LAYERS = [...FEATURES, 'element', 'integrations', 'node', 'command'];
const IN_BROWSER = 'This code runs in a browser. Only node/ and command/ may use Node.';

/** Imports point one way: the command, then node or integrations, then element, the features and shared. */
const mayNotImport = (folder, others) => {
  const pattern = `^(\\.\\.\\u002F)+(${others.join('|')})\\u002F`;
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration) > Literal.source[value=/${pattern}/]`,
          message: `${folder}/ may not import from ${others.join(', ')}: see docs/architecture.md.`,
        },
      ],
    },
  };
};

export default defineConfig(
  { ignores: ['dist', 'test-results', 'test/hosts/sites', 'test/released/stored'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { local: { rules: { noCircles } } },
    rules: { 'local/noCircles': 'error' },
  },
  mayNotImport('shared', LAYERS),
  FEATURES.map((feature) =>
    mayNotImport(
      feature,
      LAYERS.filter((other) => other !== feature),
    ),
  ),
  mayNotImport('element', ['integrations', 'node', 'command']),
  mayNotImport('integrations', ['node', 'command']),
  mayNotImport('node', ['element', 'integrations', 'command']),
  mayNotImport('command', ['element']),
  {
    files: ['src/**'],
    ignores: ['src/node/**', 'src/command/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group: ['node:*'], message: IN_BROWSER }] }],
      'no-restricted-globals': [
        'error',
        ...['process', 'Buffer'].map((name) => ({ name, message: IN_BROWSER })),
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/engines/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^pele(/|$)', message: 'Only engines/ may know Pele: see docs/architecture.md.' },
          ],
        },
      ],
    },
  },
);
