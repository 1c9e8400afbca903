import { cpSync } from 'node:fs';
import mermaidDiagram from 'mermaid-diagram/rehype';

cpSync('node_modules/mermaid-diagram/dist/cdn', 'static/mermaid-diagram', { recursive: true });

export default {
  title: 'Shop',
  url: 'https://example.com',
  baseUrl: '/',
  scripts: [{ src: '/mermaid-diagram/mermaid-diagram.js', type: 'module' }],
  themes: ['classic'],
  themeConfig: { navbar: { title: 'Shop' }, colorMode: { respectPrefersColorScheme: true } },
  plugins: [['content-docs', { routeBasePath: '/', beforeDefaultRehypePlugins: [mermaidDiagram] }]],
};
