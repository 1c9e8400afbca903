import { HTML_LABELS } from '../../shared/diagram-types.js';
import { configValue, type Header } from '../header.js';

/** Config that sets a look or a layout. Pele has one of each. */
const OWN_LOOK = ['theme', 'themeVariables', 'themeCSS', 'look', 'layout', 'defaultRenderer', 'fontFamily'];

/** Label markup that Pele would leave out or run together. It knows b, i, u, sub, sup, code and br. */
const HTML_TAG =
  /<(?:img|a|font|svg|i|span)\s[^<>]*=|<(?:[uo]l|li|table|h[1-6r]|p|div|pre|blockquote|s|del|strike|mark|small|big)(?:\s[^<>]*=[^<>]*|\s*\/?)>/i;

/** What the diagram asks for that Pele would drop in silence, in words for a warning. */
export function droppedByPele(header: Header): string | undefined {
  const { body, config, keyword, type } = header;
  const setting = OWN_LOOK.find((key) => configValue(config, key) !== undefined);
  if (setting) return `its own ${setting}`;
  if (keyword === 'flowchart-elk') return 'the ELK layout';
  const tag = type.is(HTML_LABELS) && HTML_TAG.exec(body.replace(/<<\w+>>/g, ''));
  if (tag) return `<${/\w+/.exec(tag[0])}> in a label`;
  if (keyword === 'sequenceDiagram' && /^[ \t]*(?:links?|properties)[ \t][^:\n>]+:/m.test(body))
    return "a participant's links";
  if (/\banimat(?:e\s*:\s*true|ion\s*:)/.test(body)) return 'an animated edge';
  return undefined;
}

export function hasMaths({ body }: Header): boolean {
  return /\$\$.+?\$\$/.test(body);
}

/** Whether `engine="auto"` gives the diagram to Mermaid. */
export function needsMermaid(header: Header): boolean {
  return hasMaths(header) || droppedByPele(header) !== undefined;
}
