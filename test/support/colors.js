/** The colours and font of a flowchart's first node, and the backdrop that the element paints, if any. */
export const colorsOf = (diagram) =>
  diagram.evaluate((element) => {
    const rgb = (color) =>
      color === 'rgba(0, 0, 0, 0)'
        ? null
        : color
            .match(/[\d.]+/g)
            .slice(0, 3)
            .map(Number);
    const style = (selector, root = element.svg) => getComputedStyle(root.querySelector(selector));
    const isPele = element.drawnBy === 'pele';
    const text = style(isPele ? '.pele-node text' : '.node p');
    return {
      text: rgb(isPele ? text.fill : text.color),
      fill: rgb(style('.pele-node rect, .node rect').fill),
      line: rgb(style('.pele-edge path, .flowchart-link').stroke),
      font: text.fontFamily,
      backdrop:
        rgb(getComputedStyle(element.svg.parentNode.closest('.stage')).backgroundColor) ??
        rgb(style('[part=frame]', element.shadowRoot).backgroundColor),
    };
  });
