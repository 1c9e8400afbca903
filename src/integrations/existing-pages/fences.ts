/** Finds the blocks that Markdown pipelines and highlighters make of a Mermaid fence, and reads them. */

/** Marp turns each `pre` into an element of its own. */
const PRE = ':is(pre,marp-pre)';
const CODE = `${PRE}>code`;

export const fencesOf = (name: string): string =>
  `:is(${PRE},div,${CODE}):is(.${name},.language-${name},.lang-${name},.highlight-${name},[data-language=${name}],[lang=${name}])`;

/** Classes that would make the diagram look like a code block. */
const CODE_CLASS =
  /^((lang(uage)?|highlight)-|hljs|shiki|prism|(highlight|chroma|frame)$)|^(astro|vp|theme)-code|-rouge$|^code-?(block|wrapper|toolbar)/i;

/** `src` and `source` do nothing on a block, so sanitisers let them by. On the tag they would replace its text. */
const PASSES = /^(?!on|class|style|tabindex|lang|src$|source$|data-mermaid-(step|cover))[a-z][\w-]*$/;

/** Pandoc writes the attributes that HTML lacks as `data-*`. */
const OWN_AS_DATA =
  /^data-(?=(alt|folded|highlight|tour)$|caption|controls|engine|fit|keep-direction|palette|reflow|steps)/;

/** Changes to the text or the elements under a node. */
export const CHANGES = { childList: true, characterData: true, subtree: true };

/** The whole block, with the frame that a highlighter drew around it. */
export function blockOf(match: Element): HTMLElement {
  const block = match.matches(CODE) ? match.parentElement! : (match as HTMLElement);
  const frame = '.expressive-code>figure>*,.code-toolbar>*,:is(.highlight,.sourceCode)>pre:only-child';
  return block.matches(frame) ? block.parentElement! : block;
}

/** A copy of the block's source, in a form that the element reads. */
export function contentOf(block: Element): Node[] {
  const code = block.querySelector(CODE) ?? block.querySelector(PRE) ?? block;
  const copy = code.cloneNode(true) as Element;
  // Plain text gets no wrapper, as a page's script may read the tag's `innerHTML` as it did the block's.
  if (!code.closest(PRE) || !copy.children[0]) return [...copy.childNodes];
  for (const gutter of copy.querySelectorAll('.gutter,.lineno,.linenos,.ln')) gutter.remove();
  const lines = [...copy.querySelectorAll('tr,.ec-line,.token-line')];
  const pre = document.createElement('pre');
  // These lines have no newline between them, though an empty one may hold its own.
  pre.append(...(lines[0] ? lines.map((line) => `${line.textContent.trimEnd()}\n`) : copy.childNodes));
  return [pre];
}

/** Pipelines put a fence's attributes on any of its wrapper, its `pre` and its `code`. */
export function copyAttributes(block: HTMLElement, diagram: HTMLElement): void {
  const code = block.querySelector(CODE);
  for (const part of code ? [code, code.parentElement!, block] : [block]) {
    diagram.classList.add(...[...part.classList].filter((name) => !CODE_CLASS.test(name)));
    for (const { name, value } of part.attributes) {
      const own = name.replace(OWN_AS_DATA, '');
      if (PASSES.test(own)) diagram.setAttribute(own, value);
    }
  }
  // On a highlighted block, the style is the highlighter's.
  if (!code) diagram.style.cssText = block.style.cssText;
  // Mermaid skips what has this mark, and sites hide a `.mermaid` until it has.
  diagram.dataset.processed = 'true';
}
