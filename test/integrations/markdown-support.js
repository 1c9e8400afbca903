import MarkdownIt from 'markdown-it';
import rehypeSanitize from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import markdownItMermaid from 'mermaid-diagram/markdown-it';
import rehypeMermaid from 'mermaid-diagram/rehype';

export const fence = (source, info = '') => `\`\`\`mermaid${info}\n${source}\n\`\`\`\n`;

export const remark = () => unified().use(remarkParse).use(remarkRehype);

/** The rehype pipeline of a site that does not trust its authors. */
export const sanitized = (text, options) =>
  String(remark().use(rehypeSanitize).use(rehypeMermaid, options).use(rehypeStringify).processSync(text));

/** Each pipeline, as a function from Markdown, the plug-in's options and a file name to HTML. */
export const PIPELINES = {
  'markdown-it': (text, options, path) =>
    new MarkdownIt().use(markdownItMermaid, options).render(text, { path }),
  rehype: (value, options, path) =>
    String(remark().use(rehypeMermaid, options).use(rehypeStringify).processSync({ value, path })),
};
