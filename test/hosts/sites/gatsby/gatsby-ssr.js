import * as React from 'react';

export const onRenderBody = ({ setHeadComponents }) =>
  setHeadComponents([<script key="diagrams" type="module" src="/mermaid-diagram/mermaid-diagram.js" />]);
