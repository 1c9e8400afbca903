/** The warnings of `render()`: in words that are true with no browser, and each with a line of the author's. */
import { lineOf } from '../shared/text.js';
import type { Source } from '../shared/types.js';
import { warningsFrom, type Warning as AnyWarning } from '../shared/warning.js';
import type { Warning } from './types.js';

export const warning = warningsFrom({
  mathsNotTypeset: 'Maths between "$$" cannot be typeset without a browser, so it is shown as written.',
  iconsNotDrawn: 'Without a browser Mermaid draws no "icon" from a pack. The engine "pele" does.',
  htmlNotDrawn: 'HTML in a label cannot be drawn without a browser, so its tags are shown as written.',
  settingNeedsBrowser: 'The setting "{setting}" cannot be applied without a browser.',
  layoutNeedsBrowser: 'The layout "{layout}" cannot be drawn without a browser, so the usual one is used.',
  needsBrowser: 'A diagram asks for {feature}, which cannot be drawn without a browser.',
  unsupported: 'A diagram asks for {feature}, which Pele leaves out. The engine "mermaid" may draw it.',
  iconPackMissing:
    'No icon pack is registered as "{pack}", so its icons are left out. Give {package} among the icon packs.',
  mermaid13: 'Mermaid 13: {reason}',
});

/** The kinds of feature that only a Mermaid in a browser draws. */
const NEEDS_BROWSER = ['look', 'layout', 'themeCSS', 'shape', 'step', 'animation', 'links', 'labelTag'];

const SETTINGS_FOR_A_BROWSER = ['look', 'themeCSS', 'flowchart.defaultRenderer'];

/** Mermaid 13's codes for the layouts that it takes from plug-ins. */
const LAYOUT_PLUGINS: Record<string, string> = {
  ELK_NOT_INSTALLED: 'elk',
  TIDY_TREE_NOT_INSTALLED: 'tidy-tree',
};

/** Mermaid 13's own words advise plug-ins, which nobody can register here. */
function fromMermaid13({ values }: AnyWarning): AnyWarning {
  const { kind, path, reason } = values;
  if (SETTINGS_FOR_A_BROWSER.includes(String(path)))
    return warning('settingNeedsBrowser', { setting: String(path) });
  const layout = LAYOUT_PLUGINS[String(kind)];
  if (layout) return warning('layoutNeedsBrowser', { layout });
  if (kind === 'MATH_NOT_RENDERED' || kind === 'SEQUENCE_MATH') return warning('mathsNotTypeset');
  if (kind === 'HTML_NOT_RENDERED') return warning('htmlNotDrawn');
  const [firstSentence] = String(reason).split(/(?<=\.) (?=[A-Zv])/);
  return warning('mermaid13', { ...values, reason: firstSentence! });
}

/** A page's advice, such as an attribute to set, is of no use here. */
function reworded(original: AnyWarning): AnyWarning {
  const { code, values } = original;
  if (code === 'mermaid13') return fromMermaid13(original);
  if (code === 'iconPackMissing') return warning(code, values);
  if (code !== 'unsupported') return original;
  return warning(NEEDS_BROWSER.includes(String(values.kind)) ? 'needsBrowser' : code, values);
}

/** A warning about the finished picture has no line, but names what the author wrote: a file, a font or a character. */
function lineNaming({ url, character, font }: AnyWarning['values'], { text, firstLine }: Source): number {
  const cause = url ?? character ?? font;
  return firstLine - 1 + ((cause !== undefined && lineOf(text, String(cause))) || 1);
}

/** Each warning once. The lines of those given are the author's. */
export function forCaller(warnings: AnyWarning[], source: Source): Warning[] {
  const unique = new Map<string, Warning>();
  for (const original of warnings) {
    const each = { ...reworded(original), line: original.line ?? lineNaming(original.values, source) };
    unique.set(`${each.line} ${each.message}`, each);
  }
  return [...unique.values()];
}
