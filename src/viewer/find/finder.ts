import { isEdge, isNode } from '../../shared/model/pieces.js';
import type { Shell } from '../../shared/shell.js';
import { focusedIn, isShown, makeSvg } from '../dom/index.js';
import { labelsOf, matching } from '../dom/labels.js';
import type { Nodes } from '../nodes/index.js';
import type { CentredBox } from '../zoom/geometry.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';
import { concealedMatches } from './concealed.js';
import { FindBar } from './find-bar.js';

/** The drawing's pixels between a label and the edge of its mark. */
const PADDING = 4;

interface Match {
  /** The label, or the folded node that conceals it. */
  element: SVGElement;
  box: CentredBox;
  /** Set if the label is concealed: the nodes that must be unfolded to show it. */
  ids?: string[];
}

/** Marks the labels that match a query, and goes to each. Fires `change` when the marks have changed. */
export class Finder extends EventTarget {
  #matches: Match[] = [];
  #query = '';
  #index = -1;
  #marks = makeSvg('g', { class: 'marks', 'aria-hidden': 'true' });
  #markOf = new Map<Element, SVGElement>();
  #bar?: FindBar;
  #opener: HTMLElement | null = null;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly nodes: Nodes,
  ) {
    super();
    viewport.addEventListener('layout', () => this.update());
    viewport.addEventListener('frame', () => this.#keepStroke());
  }

  get isOpen(): boolean {
    return !!this.#bar;
  }

  /** Where the matches are. */
  get boxes(): CentredBox[] {
    return this.#matches.map(({ box }) => box);
  }

  /** Marks the matches, and the folded groups that hold some. Returns how many there are. */
  find(query: string): number {
    if (query !== this.#query) this.#index = -1;
    this.#query = query;
    this.#mark();
    return this.#matches.length;
  }

  /** Like `find`, but unfolds whatever holds a match. */
  async show(query: string): Promise<number> {
    this.find(query);
    await this.nodes.graph.read();
    await this.#unfold(this.#matches.flatMap(({ ids }) => ids ?? []));
    return this.#matches.length;
  }

  open(): void {
    const { root } = this.shell;
    if (!this.#bar?.hasFocus) this.#opener = focusedIn(root);
    this.#bar ??= new FindBar(root.querySelector('div.seek')!, {
      find: (query) => this.find(query),
      go: (direction) => void this.#go(direction),
      close: () => this.close(),
    });
    this.#report();
    this.#bar.focus();
  }

  close(): void {
    this.#removeBar();
    this.find('');
  }

  /** Call after a new drawing, graph, size or step. */
  update(): void {
    if (!this.shell.drawing || !this.shell.services.allows('find')) this.#removeBar();
    if (this.#query) this.#mark();
  }

  #removeBar(): void {
    const bar = this.#bar;
    this.#bar = undefined;
    if (bar?.hasFocus)
      (this.#opener?.isConnected ? this.#opener : this.shell.stage).focus({ preventScroll: true });
    bar?.remove();
  }

  #search(svg: SVGSVGElement): Match[] {
    const { viewport, nodes } = this;
    const drawn = matching(labelsOf(svg), this.#query)
      .filter(isShown)
      .map((element) => ({ element, box: viewport.boxOf(element) }));
    // Engines draw some text twice in one place, as a halo. In a hidden drawing nothing has a place.
    const placeOf = ({ box }: Match, index: number): unknown =>
      box.width ? `${Math.round(box.x)} ${Math.round(box.y)}` : index;
    const distinct = new Map(drawn.map((match, index) => [placeOf(match, index), match]));
    const concealed = nodes.graph.value ? concealedMatches(nodes.graph.value, this.#query) : [];
    return [
      ...distinct.values(),
      ...concealed.map(({ cover, ids }) => ({ element: cover, box: viewport.boxOf(cover), ids })),
    ];
  }

  #mark(): void {
    const svg = this.shell.drawing?.svg;
    const matches = (this.#matches = svg && this.#query ? this.#search(svg) : []);
    if (this.#index >= matches.length) this.#index = -1;
    this.nodes.dimmer.spare(matches.map(({ element }) => element));
    this.#markOf = new Map(matches.map(({ element, box }) => [element, markAround(box, svg!)]));
    this.#marks.replaceChildren(...this.#markOf.values());
    this.#keepStroke();
    if (matches[0]) svg!.append(this.#marks);
    else this.#marks.remove();
    this.#report();
    this.dispatchEvent(new Event('change'));
  }

  /** A mark's outline is as thick on screen at any zoom. It is set only at rest, as that repaints the drawing. */
  #keepStroke(): void {
    if (this.viewport.isAtRest) this.#marks.style.setProperty('--_pixel', `${1.25 / this.viewport.scale}px`);
  }

  async #unfold(ids: string[]): Promise<void> {
    if (!ids[0]) return;
    await this.shell.services.changeFolds((folds) => folds.unfoldTo(ids));
    await this.nodes.graph.read();
    this.#mark();
  }

  /** Goes to the next or the previous match, and chooses its node so that the reader can go on from there. */
  async #go(direction: number): Promise<void> {
    const { length } = this.#matches;
    if (!length) return;
    this.#index = (Math.max(this.#index, direction < 0 ? 0 : -1) + direction + length) % length;
    const { ids } = this.#matches[this.#index]!;
    if (ids) {
      await this.#unfold(ids);
      this.#index = this.#matches.findIndex(({ element }) => {
        const piece = this.nodes.graph.value?.pieceAt(element);
        const own = isEdge(piece) ? [piece.from, piece.to] : [isNode(piece) && piece.id];
        return own.join() === ids.join();
      });
    }
    this.#report();
    const match = this.#matches[this.#index];
    if (!match) return;
    this.nodes.choose(this.nodes.graph.value?.nodeAt(match.element));
    await reveal(this.viewport, [match.box], { centre: true });
  }

  #report(): void {
    const current = this.#matches[this.#index]?.element;
    for (const [element, mark] of this.#markOf) mark.classList.toggle('current', element === current);
    this.#bar?.show(this.#query, this.#index, this.#matches.length);
  }
}

function markAround({ x, y, width, height }: CentredBox, svg: SVGSVGElement): SVGElement {
  const frame = svg.viewBox.baseVal;
  return makeSvg('rect', {
    x: frame.x + (frame.width - width) / 2 + x - PADDING,
    y: frame.y + (frame.height - height) / 2 + y - PADDING / 2,
    width: width + PADDING * 2,
    height: height + PADDING,
    rx: PADDING,
  });
}
