import mermaidDiagram from 'mermaid-diagram/rehype';

export default {
  plugins: [
    { resolve: 'gatsby-source-filesystem', options: { path: 'src/pages' } },
    { resolve: 'gatsby-plugin-mdx', options: { mdxOptions: { rehypePlugins: [mermaidDiagram] } } },
  ],
};
