/** Diagrams with an author's markup in each place that takes text. */
import fc from 'fast-check';
import { soup } from './support.js';

// prettier-ignore
const LABEL = [
  'x', ' ', "'", '#quot;', '#lt;', '#114;', '&', '<', '>', '</svg>', '<!--', '$&', '"', ';position:fixed',
  '`', '\\', '{{', "<img src='x' onerror='x'>", "<a href='javascript:x'>", "<b style='position:fixed'>",
  "<i class='k' id='k'>", " class='", ' style=', '</mermaid-diagram>', '<style>', '</title>',
  '\ufe03', '\ufe0d', '\u001b[2J', '#27;', ']]>', "<b style='color:red'>", '</b>', 'url(/x)',
];
const THEMED = ['background', 'primaryColor', 'lineColor', 'fontFamily', 'fontSize'];
const DIAGRAMS = [
  (text) => `flowchart LR\n  a["${text}"]:::k -->|"${text}"| b\n  click a "/${text}" "${text}"`,
  (text) => `---\ncaption: '${text.replaceAll("'", "''")}'\n---\npie\naccTitle: ${text}\n"${text}": 1`,
  (text) => `sequenceDiagram\n  a->>b: ${text}\n  link a: ${text} @ ${text}`,
  (text) => `stateDiagram\n  a: ${text}\n  classDef k fill:${text},position:fixed\n  class a k`,
  (text) =>
    `%%{init:${JSON.stringify({ theme: 'base', themeVariables: Object.fromEntries(THEMED.map((key) => [key, `red${text}`])) })}}%%\nflowchart\n  a --> b`,
  (text) =>
    `blockdiag { a [label=${JSON.stringify(text)}, color=${JSON.stringify(text)}, href=${JSON.stringify(text)}]; }`,
  (text) => `flowchart\n  a["<b style='color:${text}'>x</b>"]\n  style a text-align:${text}`,
  (text) => `%%{init:{"fontFamily":"${text}"}}%%\nmindmap\n  a["${text}"]\n  :::k ${text}`,
];

export const diagrams = fc
  .tuple(fc.constantFrom(...DIAGRAMS), soup(LABEL, 6))
  .map(([around, text]) => around(text));
