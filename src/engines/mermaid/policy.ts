let verdict: { cure?: string } | undefined;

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
 * What the page's Content Security Policy must allow before Mermaid can run, if anything. A page
 * cannot read its own policy, so this tries; without the check Mermaid would draw black boxes.
 */
export function policyCure(): string | undefined {
  const cures = (): (string | false)[] => [
    !allowsInlineStyles() && "add 'unsafe-inline' to style-src",
    !allowsPlainHtml() && 'drop require-trusted-types-for, or define a default policy',
  ];
  return (verdict ??= { cure: cures().filter(Boolean).join('; ') || undefined }).cure;
}
