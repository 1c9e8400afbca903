/** Finds the page's `@font-face` rules, without changing the page or raising an error on its console. */
import type { Context } from '../../shared/context.js';
import { fetchResource } from './resources.js';

export interface FontRule {
  style: CSSFontFaceRule['style'];
  /** The address that the rule's URLs are relative to. */
  base: string;
}

export interface Found {
  rules: FontRule[];
  /** The addresses of sheets from other origins, whose rules a script may not read. */
  closed: string[];
}

/** Sheets deep in a chain of imports are not followed. */
const DEEPEST_IMPORT = 3;

function collect(holder: CSSStyleSheet | CSSGroupingRule, base: string, found: Found): void {
  let rules: CSSRuleList;
  try {
    rules = holder.cssRules;
  } catch {
    return void found.closed.push(base);
  }
  for (const rule of rules) {
    if (rule instanceof CSSFontFaceRule) found.rules.push({ style: rule.style, base });
    else if (rule instanceof CSSImportRule && rule.styleSheet) {
      collect(rule.styleSheet, new URL(rule.href, base).href, found);
    } else if (rule instanceof CSSMediaRule && !matchMedia(rule.conditionText).matches) continue;
    else if ('cssRules' in rule) collect(rule as CSSGroupingRule, base, found);
  }
}

export function readableFontRules(): Found {
  const found: Found = { rules: [], closed: [] };
  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) {
    if (!sheet.disabled) collect(sheet, sheet.href ?? document.baseURI, found);
  }
  return found;
}

/** The rules of a sheet from another origin, such as a font service's. None if CORS forbids it. */
export async function fetchFontRules(url: string, context: Context, depth = 0): Promise<FontRule[]> {
  try {
    const response = await fetchResource(url, context);
    const css = await response.text();
    const imports = /@import\s*(?:url\(\s*)?(?:"([^"]+)"|'([^']+)'|([^\s)]+))[^;]*;/g;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css.replace(imports, ''));
    const found: Found = { rules: [], closed: [] };
    collect(sheet, response.url, found);
    const nested = (depth < DEEPEST_IMPORT ? [...css.matchAll(imports)] : []).map(([, ...address]) =>
      fetchFontRules(new URL(address.find(Boolean)!, response.url).href, context, depth + 1),
    );
    return [...(await Promise.all(nested)).flat(), ...found.rules];
  } catch {
    return [];
  }
}
