/**
 * Dark Reader darkens the page, which a diagram follows by itself. It also rewrites the colours inside
 * every shadow root, and would turn ours a second time. Its styles are switched off there.
 */
const muted = new WeakSet<ShadowRoot>();

export function muteDarkReader(root: ShadowRoot): void {
  const mute = (): void => {
    for (const style of root.querySelectorAll('style.darkreader:not([media="not all"])'))
      style.setAttribute('media', 'not all');
    for (const sheet of root.adoptedStyleSheets)
      if (sheet.cssRules[0]?.cssText.includes('__darkreader__')) sheet.disabled = true;
  };
  if (!muted.has(root)) new MutationObserver(mute).observe(root, { childList: true, subtree: true });
  muted.add(root);
  mute();
}
