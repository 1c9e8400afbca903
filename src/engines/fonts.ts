let context: CanvasRenderingContext2D | null;

/**
 * A value that changes when `text` would be measured differently, as when a web font arrives.
 * Measuring also starts the download of any face that the text needs.
 */
export function fontSignature(font: string, text: string): string {
  context ??= document.createElement('canvas').getContext('2d');
  const characters = [...new Set(text)].join('').slice(0, 400);
  const styles = ['', 'bold', ...(/[*_]\w|<(?:i|em)>|<</.test(text) ? ['italic'] : [])];
  const widths = styles.map((style) => {
    if (context) context.font = `${style} 16px ${font}`;
    return context?.measureText(characters).width;
  });
  return `${font} ${widths}`;
}
