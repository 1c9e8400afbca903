export default {
  plugins: [{ resolve: 'gatsby-source-filesystem', options: { path: 'src/pages' } }, 'gatsby-plugin-mdx'],
};
