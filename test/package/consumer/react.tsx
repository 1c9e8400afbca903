import 'mermaid-diagram/react';

export const good = (
  <mermaid-diagram
    source="pie"
    caption-position="top"
    reflow
    className="wide"
    ref={(diagram) => void diagram?.zoomIn()}
    onmermaid-render={(event) => event.detail.engine}
  />
);

// @ts-expect-error Not a theme.
export const badValue = <mermaid-diagram theme="forest" />;
// @ts-expect-error Read-only.
export const badProp = <mermaid-diagram status="ready" />;
