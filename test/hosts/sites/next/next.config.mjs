import { cpSync } from 'node:fs';
import createMDX from '@next/mdx';

cpSync('node_modules/mermaid-diagram/dist/cdn', 'public/mermaid-diagram', { recursive: true });

const withMDX = createMDX({ options: { rehypePlugins: ['mermaid-diagram/rehype'] } });

export default withMDX({ output: 'export', pageExtensions: ['js', 'mdx'] });
