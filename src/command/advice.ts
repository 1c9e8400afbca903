/** Words a warning of `render()` in the command's terms, where its advice names an option. */
import type { Warning } from '../node/types.js';
import { fill } from '../shared/translate.js';

const SENTENCES: Record<string, string | undefined> = {
  iconPackMissing:
    'The icons of the pack "{pack}" are left out. Run "npm install {package}", and pass --icons {package}.',
  iconsNotDrawn: 'Without a browser Mermaid draws no "icon" from a pack. --engine pele does.',
  unsupported: 'A diagram asks for {feature}, which Pele leaves out. --engine mermaid may draw it.',
};

export function adviceFor({ code, values, message }: Warning): string {
  const sentence = SENTENCES[code];
  return sentence ? fill(sentence, values) : message;
}
