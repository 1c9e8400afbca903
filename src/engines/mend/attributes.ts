/** Pele's markup is regular: every value stands in double quotes, and no `<` or `>` goes unescaped. */

export function attribute(tag: string, name: string): string | undefined {
  return new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];
}

export function withAttribute(tag: string, name: string, value: string | number): string {
  return tag
    .replace(new RegExp(` ${name}="[^"]*"`), '')
    .replace(/\/?>$/, (end) => ` ${name}="${value}"${end}`);
}

/** Replaces each opening tag. What `visit` returns beside the tag is handed to the element's children. */
export function mapTags<T>(svg: string, root: T, visit: (tag: string, inherited: T) => [string, T]): string {
  const open = [root];
  return svg.replace(/<[^>]+>/g, (tag) => {
    if (tag[1] === '/') return (open.pop(), tag);
    const [replaced, handed] = visit(tag, open.at(-1)!);
    if (!tag.endsWith('/>')) open.push(handed);
    return replaced;
  });
}

export const rounded = (value: number): number => Math.round(value * 100) / 100;
