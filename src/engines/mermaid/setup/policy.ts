import { DiagramError } from '../../../shared/errors.js';
import { t } from '../strings.js';

let verdict: { cure: string } | undefined;

function allowsInlineStyles(): boolean {
  const box = document.createElement('div');
  const sheet = box.attachShadow({ mode: 'closed' }).appendChild(document.createElement('style'));
  sheet.textContent = ':host{display:none}';
  box.setAttribute('style', 'display:none');
  document.documentElement.append(box);
  const allowed = box.style.display === 'none' && !!sheet.sheet;
  box.remove();
  return allowed;
}

function allowsPlainHtml(): boolean {
  try {
    document.createElement('template').innerHTML = '<i></i>';
    return true;
  } catch {
    return false;
  }
}

/**
 * Throws if the page's Content Security Policy keeps Mermaid 11 or 12 from running, and says what to allow. A page
 * cannot read its own policy, so this tries; without the check Mermaid would draw black boxes.
 */
export function checkPolicy(): void {
  const cures = (): (string | false)[] => [
    !allowsInlineStyles() && "add 'unsafe-inline' to style-src",
    !allowsPlainHtml() && 'drop require-trusted-types-for, or define a default policy',
  ];
  const { cure } = (verdict ??= { cure: cures().filter(Boolean).join('; ') });
  if (cure) throw new DiagramError('blocked', t('mermaidBlocked', { cure }));
}
