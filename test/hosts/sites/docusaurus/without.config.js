export default {
  title: 'Shop',
  url: 'https://example.com',
  baseUrl: '/',
  themes: ['classic'],
  themeConfig: { navbar: { title: 'Shop' }, colorMode: { respectPrefersColorScheme: true } },
  plugins: [['content-docs', { routeBasePath: '/' }]],
};
