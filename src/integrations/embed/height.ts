/** The height that the content would like at this width, however high the frame is now. */
function naturalHeight(): number {
  const { classList } = document.documentElement;
  classList.add('measuring');
  const { height } = document.body.getBoundingClientRect();
  classList.remove('measuring');
  return Math.ceil(height);
}

/** Tells the parent page the height whenever it changes. Call the result with each new thing on show. */
export function reportHeight(): (content: Element) => void {
  let reported = 0;
  const resizes = new ResizeObserver(() => {
    const diagram = document.querySelector('mermaid-diagram');
    if (diagram?.fullscreen || (diagram && !diagram.svg && !diagram.error)) return;
    const height = naturalHeight();
    if (!innerWidth || height === reported) return;
    reported = height;
    // The parent's origin is not known, and the height is no secret.
    parent.postMessage({ type: 'mermaid-diagram:height', height }, '*');
  });
  return (content) => {
    resizes.disconnect();
    resizes.observe(document.body);
    resizes.observe(content);
  };
}
