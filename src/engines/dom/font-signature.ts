let context: CanvasRenderingContext2D | null;

/**
 * A value that changes when `text` would be measured differently, as when a web font arrives.
 * Measuring also starts the download of any face that the text needs.
 */
export function fontSignature(font: string, text: string): string {
  const named = font.toLowerCase();
  if (
    ![...(globalThis.document?.fonts ?? [])].some(({ family }) =>
      named.includes(family.toLowerCase().replace(/["']/g, '')),
    )
  )
    return font;
  context ??= document.createElement('canvas').getContext('2d');
  // The browser caches each string that is measured, so all ASCII text shares one.
  const characters = `Sample 1${[...new Set(text.match(/[^\0-~]/gu))].sort().join('').slice(0, 400)}`;
  const styles = ['', 'bold', ...(/[*_]\w|<(?:i|em)>|<</.test(text) ? ['italic'] : [])];
  const widths = styles.map((style) => {
    if (context) context.font = `${style} 16px ${font}`;
    return context?.measureText(characters).width;
  });
  return `${font} ${widths}`;
}
