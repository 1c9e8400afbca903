import { adopt } from '../../shared/dom/sheets.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing, GraphNode } from '../../shared/types.js';
import { isShown, windowOf } from '../dom/index.js';
import { make } from '../dom/make.js';
import { clippedAt, TALLEST_HEADER } from '../dom/top-edge.js';
import { visibleArea, whenDrawingMoves } from '../dom/visible-area.js';
import { arrange, distinctEnd } from './arrange.js';
import { styles } from './styles.js';

/** Pixels above the names, and from one row of them to the next at the usual font size. */
const MARGIN = 4;
const ROW = 25;
/** The share of a box that must show for its name to be read. */
const LEGIBLE = 0.6;

interface Participant {
  head: Element;
  lifeline: Element;
  name: string;
  tag: HTMLElement;
  /** A line from the tag down to the lifeline. */
  stem: HTMLElement;
  /** The width of the tag with the whole name, once it has been shown. */
  width?: number;
}

const rectOf = (element: Element): DOMRect => element.getBoundingClientRect();
const pinned = new WeakSet<Shell>();

/** Only the engines know their markup, so the parts are told by shape: a lifeline is thin, and the head is on top. */
function participantOf({ label, elements }: GraphNode): Participant[] {
  const lifeline = elements.find((element) => rectOf(element).height > rectOf(element).width * 3);
  const [head] = elements
    .filter((element) => element !== lifeline)
    .sort((a, b) => rectOf(a).top - rectOf(b).top);
  return head && lifeline && label
    ? [{ head, lifeline, name: label, tag: make('span', { dir: 'auto' }, label), stem: make('i') }]
    : [];
}

/** Keeps a sequence diagram's names at the top of what is in view, once their boxes have left it. */
class PinnedNames {
  #strip = make('div');
  #box = make('div', { class: 'names', 'aria-hidden': 'true' }, this.#strip);
  #drawing: Drawing | null = null;
  #nodes: GraphNode[] = [];
  #participants: Participant[] = [];
  #listening?: AbortController;

  constructor(private readonly shell: Shell) {}

  hostConnected(): void {
    this.#listening = new AbortController();
    whenDrawingMoves(this.shell, () => this.#place(), this.#listening.signal);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdated(): void {
    const { drawing } = this.shell;
    if (drawing !== this.#drawing) {
      [this.#drawing, this.#nodes, this.#participants] = [drawing, [], []];
      drawing?.graph().then(
        ({ nodes, asides }) => {
          if (drawing === this.#drawing && asides) this.#nodes = nodes;
          this.#place();
        },
        () => {},
      );
    }
    this.#place();
  }

  #place(): void {
    const { host, stage, scroller } = this.shell;
    const box = rectOf(stage);
    const { innerHeight } = windowOf(host);
    if (!this.#nodes[0] || !box.width || box.bottom <= 0 || box.top >= innerHeight) return this.#box.remove();
    const isMoved = stage.hasAttribute('data-moved') || scroller.scrollTop > 0;
    const clip = stage.closest('dialog') ? 0 : clippedAt(host);
    if (!isMoved && box.top >= clip + innerHeight * TALLEST_HEADER) return this.#box.remove();

    const area = visibleArea(this.shell);
    const [left, right, edge] = [area.x, area.x + area.width, area.y];
    if (!this.#participants[0]) this.#participants = this.#nodes.flatMap(participantOf);
    const lost = this.#participants
      .map((it) => ({ it, head: rectOf(it.head), line: rectOf(it.lifeline) }))
      .filter(({ it, head, line }) => {
        // An actor's name is under its figure, at the foot of its box.
        const hasLeft = head.bottom - Math.min(head.height * LEGIBLE, ROW) < edge;
        const goesOn = Math.min(line.bottom, edge + area.height) > edge + ROW;
        return hasLeft && goesOn && line.left > left && line.left < right && isShown(it.head);
      })
      .sort((a, b) => a.line.left - b.line.left);
    if (!lost[0]) return this.#box.remove();

    // The page may scale the element.
    const scale = box.width / stage.offsetWidth;
    const across = (x: number): number => (x - box.left) / scale;
    this.#show(lost.map(({ it }) => it));
    const tags = lost.map(({ it, line }) => ({
      x: across(line.left + line.width / 2),
      width: (it.width ??= it.tag.offsetWidth + 1),
    }));
    const places = arrange(tags, across(left) + 2, across(right) - 2);
    const rowHeight = (ROW * parseFloat(getComputedStyle(this.#strip).fontSize)) / 16;
    const names = this.#participants.map(({ name }) => name);
    places.forEach(({ x, width, row }, index) => {
      const { tag, stem, name } = lost[index]!.it;
      const top = `${MARGIN + row * rowHeight}px`;
      const text = width < tags[index]!.width ? distinctEnd(name, names) : name;
      if (tag.textContent !== text) tag.textContent = text;
      Object.assign(tag.style, { left: `${x - width / 2}px`, top, width: `${width}px` });
      Object.assign(stem.style, { left: `${tags[index]!.x}px`, top });
    });
    const { style } = this.#strip;
    style.height = `${MARGIN * 2 + rowHeight * (Math.max(...places.map(({ row }) => row)) + 1)}px`;
    // Under a box that hides its overflow nothing sticks, and the difference is made up here.
    style.top = `${(edge - clip) / scale}px`;
    style.transform = '';
    style.transform = `translateY(${Math.round((edge - rectOf(this.#strip).top) / scale)}px)`;
  }

  #show(participants: Participant[]): void {
    const { stage } = this.shell;
    const tags = [...participants.map(({ stem }) => stem), ...participants.map(({ tag }) => tag)];
    const { children } = this.#strip;
    if (tags.length !== children.length || tags.some((tag, i) => tag !== children[i]))
      this.#strip.replaceChildren(...tags);
    if (!this.#box.parentNode) stage.append(this.#box);
  }
}

/** From now on, for every drawing of this element that has lifelines. */
export function pinNames(shell: Shell): void {
  if (pinned.has(shell)) return;
  pinned.add(shell);
  adopt(shell.root, styles);
  const names = new PinnedNames(shell);
  shell.host.addController(names);
  names.hostUpdated();
}
