import { hasSwallowed, isLabelMarkup, isWhole, openingTag, opensTypeArgument } from './brackets.js';
import { endsLine, readLayout, type Layout } from './layout.js';
import { BLOCKS, IGNORED, LABEL_TAGS, TOKEN, VOID } from './tags.js';
import { Transcript } from './transcript.js';

export interface Transcription {
  text: string;
  layout: Layout;
  /** Angle brackets that were put back, in lower case, which is all that the parser keeps. */
  restored: string[];
  /** The first place where the text cannot be trusted: a tag that swallowed some, or else a paragraph. */
  fault?: { at?: number; tag?: string };
}

/** Writes out the text that an author gave the HTML parser, less what editors and highlighters added. */
export function transcribe(root: Element): Transcription {
  const { layout, first } = readLayout(root);
  const edited = layout === 'breaks' || layout === 'blocks';
  const highlighted = root.localName === 'code' || !!first?.parentElement?.matches('span, pre code, font');
  const hasLitMarkers = [...root.childNodes].some((node) => node.nodeValue?.startsWith('?lit$'));
  const hasMarkup = !edited && !highlighted && !!root.querySelector('br, b, i, em, strong');
  const out = new Transcript();
  const restored: string[] = [];
  let fault: Transcription['fault'];
  let spellings: Map<string, string> | undefined;

  function visitChildren(parent: Node): void {
    for (const node of parent.childNodes) {
      if (node.nodeType === Node.ELEMENT_NODE) visit(node as Element);
      else if (node.nodeType === Node.TEXT_NODE) visitText(node as Text);
      // The parser makes a comment of the wildcard in List<?>.
      else if (node.nodeValue!.startsWith('?') && !hasLitMarkers) out.write(`<${node.nodeValue}>`);
    }
  }

  function visitText({ data, previousSibling, nextSibling }: Text): void {
    const beside = (node: Node | null): boolean => BLOCKS.has((node as Element | null)?.localName ?? '');
    if (layout !== 'text' && !data.trim() && (beside(previousSibling) || beside(nextSibling))) return;
    if (!hasMarkup) return out.write(data);
    // Beside markup that was written bare, the bracket of `Box&lt;T&gt;` was escaped in order to be shown.
    for (const part of data.split(/(?<=\w)(?=<)/)) {
      out.write(
        out.inQuotes && /\w/.test(out.last) && opensTypeArgument(part) ? `#lt;${part.slice(1)}` : part,
      );
    }
  }

  function visit(element: Element): void {
    const name = element.localName;
    if (!edited && hasSwallowed(element, out.last))
      fault ??= { at: name === 'table' ? undefined : out.text.length, tag: name };
    if (out.last !== '<' && element.matches(IGNORED)) return;
    if (name === 'br' && out.last !== '<') return visitBreak(element);
    if (isWrapper(element)) return visitChildren(element);
    if (!BLOCKS.has(name) || isLabelBlock(element)) return visitAuthors(element);

    // Among plain lines, a block is what Markdown made of the text after a blank line, or the rest of the page.
    if (!fault && layout === 'text' && out.hasWords) fault = { at: out.text.length, tag: unclosed(element) };
    out.endLine();
    const start = out.text.length;
    visitChildren(element);
    if (out.text.length === start) out.write('\n');
    out.endLine();
  }

  function visitBreak(br: Element): void {
    if (layout !== 'text' && endsLine(br)) return;
    const isLabel = layout === 'text' || layout === 'wordpress' || (layout === 'blocks' && out.inLabel);
    // Before the first word, or after the last, it is an editor's padding.
    const isPadding = !out.last || (layout === 'text' && out.atLineStart && !out.inLabel);
    out.write(isLabel && !isPadding ? '<br>' : '\n');
  }

  /** Whether an inline element was put around the text by someone other than the author. */
  function isWrapper(element: Element): boolean {
    const name = element.localName;
    if (BLOCKS.has(name) || (out.last === '<' && name !== 'span')) return false;
    if (element.contains(first ?? null)) return true;
    if (name === 'span' && (highlighted || edited || TOKEN.test(element.className))) return true;
    if (name === 'span' && root.localName === 'pre' && !out.inLabel && out.last !== '<') return true;
    if (name === 'a' && element.getAttribute('href') === element.textContent) return true;
    return edited && !out.inLabel && (LABEL_TAGS.has(name) || name === 'o:p');
  }

  function isLabelBlock(element: Element): boolean {
    if (edited || element.contains(first ?? null)) return false;
    return out.inLabel || (!out.atLineStart && (layout === 'text' || out.last === '<'));
  }

  function visitAuthors(element: Element): void {
    const name = element.localName;
    const tag = openingTag(element, out.inQuotes);
    const isMarkup = out.last !== '<' && isLabelMarkup(element);
    const closed = isMarkup || (!!element.nextSibling && !LABEL_TAGS.has(name));
    if (!isMarkup && !isWhole(element, tag)) fault ??= { at: out.text.length, tag: name };
    else if (!closed) restored.push(tag);
    out.write(!closed && /\w/.test(out.last) ? typeArguments(tag) : tag);
    visitChildren(element);
    if (closed && !VOID.has(name)) out.write(`</${name}>`);
  }

  /** The parser keeps no capitals, so a type argument is spelt as the rest of the source spells it. */
  function typeArguments(tag: string): string {
    spellings ??= new Map(root.textContent.match(/\b[A-Z]\w*/g)?.map((word) => [word.toLowerCase(), word]));
    const spelt = tag.replace(
      /\w+/g,
      (word) => spellings!.get(word) ?? (word.length > 1 ? word : word.toUpperCase()),
    );
    return out.inQuotes ? spelt.replaceAll('<', '#lt;') : spelt;
  }

  /** The author's tag that is still open around a block, and so has kept the element from closing. */
  function unclosed({ parentElement }: Element): string | undefined {
    return parentElement !== root && !parentElement!.contains(first ?? null)
      ? parentElement!.localName
      : undefined;
  }

  visitChildren(root);
  // A break after the last statement ends its line, though no line break follows it.
  const text = out.text.trimEnd().endsWith('<br>')
    ? `${out.text.trimEnd().slice(0, -'<br>'.length)}\n`
    : out.text;
  return { text, layout, restored, fault };
}
