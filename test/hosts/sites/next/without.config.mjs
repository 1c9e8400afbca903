import createMDX from '@next/mdx';

export default createMDX()({ output: 'export', pageExtensions: ['js', 'mdx'] });
