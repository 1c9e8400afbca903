import { configValue, type Header } from './header.js';

const OWN_LOOK = ['theme', 'themeVariables', 'themeCSS', 'look', 'layout', 'defaultRenderer'];

/** Whether the diagram asks for something that Pele would drop in silence. */
export function needsMermaid(header: Header): boolean {
  return (
    OWN_LOOK.some((key) => configValue(header, key) !== undefined) ||
    header.keyword === 'flowchart-elk' ||
    /<(?:img|a)\s|\$\$.+\$\$/i.test(header.body)
  );
}
