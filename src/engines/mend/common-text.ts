import type { Header } from '../header.js';
import { eachMend, withMends } from './input.js';
import type { MendOptions } from './types.js';

/** The text with the rewrites that Mermaid needs as much as Pele does. */
export function commonText(header: Header, options: MendOptions): string {
  return withMends(header, options, (input) => {
    let { text } = header;
    eachMend(input, (mend) => (text = mend.common?.(text, input) ?? text));
    return text;
  });
}
