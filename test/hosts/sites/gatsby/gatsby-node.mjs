import { cpSync } from 'node:fs';

export const onPreBootstrap = () =>
  cpSync('node_modules/mermaid-diagram/dist/cdn', 'static/mermaid-diagram', { recursive: true });
