import MarkdownIt from 'markdown-it';
import markdownItMermaid from 'mermaid-diagram/markdown-it';
import { prerender } from 'mermaid-diagram/prerender';
import rehypeMermaid from 'mermaid-diagram/rehype';
import { unified } from 'unified';

new MarkdownIt().use(markdownItMermaid, { onError: (error) => error.line });
unified().use(rehypeMermaid, { onError: 'throw' });
export const line: number | undefined = prerender('pie', { width: 600 }).error?.line;

// @ts-expect-error Not a way to report.
unified().use(rehypeMermaid, { onError: 'fail' });
