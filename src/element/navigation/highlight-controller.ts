import type { ReactiveController } from 'lit';
import { messageOf } from '../../shared/errors.js';
import type { Piece } from '../../shared/model/pieces.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing, Graph } from '../../shared/types.js';
import { warnOnConsole } from '../../shared/console.js';
import { parseIds } from '../../steps/ids.js';
import { nodesNeededFor, piecesNamed, standingOut, withConcealed } from '../../steps/pieces.js';
import type { SizeController } from '../controls/size-controller.js';
import type { StepsController } from '../controls/steps-controller.js';
import type { ViewerController } from '../controls/viewer-controller.js';
import { t } from './strings.js';
import { writeIds } from './write-ids.js';

interface Controls {
  shell: Shell;
  viewer: ViewerController;
  steps: StepsController;
  size: SizeController;
}

/** Makes what `highlight` names, or the present step of a tour, stand out, and takes the view there. */
export class HighlightController implements ReactiveController {
  /** What was last seen of the element. */
  #seen: { highlight?: string; stop?: string; drawing?: Drawing | null; size?: string } = {};
  /** Of a highlight and a tour, the one that changed last is shown. */
  #showsTour = false;
  /** Set from a change until the view has been sent there. `scroll` says that the page may scroll too. */
  #due?: { scroll: boolean };
  /** How things stood once the view had arrived. Until the reader changes that, it is sent there after each new layout. */
  #arrival?: { moves: number; folded: string | null };
  /** What is on show, to return to if `highlight` is set to ids that the diagram does not have. */
  #shown?: { text: string; ids: string[]; isTour: boolean };
  #isLit = false;
  #run = 0;

  constructor(private readonly controls: Controls) {
    controls.shell.host.addController(this);
    controls.shell.host.requestUpdate();
  }

  hostUpdated(): void {
    const { shell, steps, size } = this.controls;
    const { host, drawing } = shell;
    if (host.status !== 'ready' && !(host.streaming && drawing)) return;
    const before = this.#seen;
    const now = (this.#seen = {
      highlight: parseIds(host.highlight)?.join('\n') || undefined,
      stop: steps.tourPieces && `${host.step} ${host.steps}`,
      drawing,
      size: `${size.width} ${size.labelSize}`,
    });
    const hasNewHighlight = now.highlight !== before.highlight;
    const hasNewStop = now.stop !== before.stop;
    // A highlight that was there from the start outlasts the tour's first step.
    if (hasNewHighlight || hasNewStop) {
      this.#showsTour = !!now.stop && (!now.highlight || (hasNewStop && !!before.stop));
      this.#due ??= { scroll: false };
    }
    if (this.#due || now.drawing !== before.drawing || now.size !== before.size) void this.#refresh();
  }

  /** The viewer, and what it dimmed, does not outlast a removal from the page. */
  hostDisconnected(): void {
    this.#seen.drawing = undefined;
  }

  /** Highlights one node for a link, and resolves to the new value of `highlight`. An unknown id changes nothing. */
  async goTo(id: string, scroll: boolean): Promise<string | undefined> {
    const { shell } = this.controls;
    const graph = await shell.drawing?.graph();
    if (!graph || !piecesNamed(withConcealed(graph), [[id]], 'link')[0]![0]) return undefined;
    // The same link may be followed twice, and takes the view back each time.
    this.#seen.highlight = undefined;
    this.#due = { scroll };
    shell.host.requestUpdate();
    return (shell.host.highlight = writeIds([id]));
  }

  /** For the reader's Escape key. False if only a tour, or nothing, is highlighted. */
  clear(): boolean {
    const clears = this.#isLit && !this.#showsTour;
    if (clears) this.controls.shell.host.highlight = null;
    return clears;
  }

  async #refresh(): Promise<void> {
    const run = ++this.#run;
    await this.#show(() => run === this.#run).catch((error: unknown) => {
      this.#due = undefined;
      warnOnConsole({ message: messageOf(error) });
    });
  }

  async #show(isNewest: () => boolean): Promise<void> {
    const { shell, steps, viewer } = this.controls;
    const { host } = shell;
    const drawing = shell.drawing!;
    const isCurrent = (): boolean => isNewest() && drawing === shell.drawing;
    const [graph] = await Promise.all([drawing.graph().then(withConcealed), steps.ready()]);
    if (!isCurrent()) return;
    const pieces = this.#piecesIn(graph);
    // Unfolding makes a new drawing, which starts this again.
    if (this.#due && graph.whole)
      await shell.services.changeFolds((folds) => folds.unfoldTo(nodesNeededFor(graph, pieces)));
    // An earlier run may have asked for that drawing, which is then still on its way.
    if (!isCurrent() || (host.status === 'loading' && !host.streaming)) return;
    if (!pieces[0] && !this.#isLit) return void (this.#due = undefined);

    await viewer.with(async (it) => {
      if (!isCurrent()) return;
      const [due, arrival] = [this.#due, this.#arrival];
      const isUntouched = !arrival || (arrival.moves === it.viewport.moves && arrival.folded === host.folded);
      const moves = !!due || isUntouched;
      this.#due = undefined;
      this.#isLit = !!pieces[0];
      if (due) this.#announce(pieces);
      if (moves) this.#arrival = undefined;
      await it.highlight(standingOut(graph, pieces), moves, due?.scroll);
      if (moves && isNewest()) this.#arrival = { moves: it.viewport.moves, folded: host.folded };
    }, true);
  }

  #piecesIn(graph: Graph): Piece[] {
    const { shell, steps } = this.controls;
    const named = (ids: string[]): Piece[] => piecesNamed(graph, [ids], 'highlight')[0]!;
    let ids = this.#showsTour ? [] : (parseIds(shell.host.highlight) ?? []);
    if (ids[0] && !named(ids)[0] && this.#shown?.text === shell.text) {
      ({ ids, isTour: this.#showsTour } = this.#shown);
      this.#due = undefined;
    }
    this.#shown = { text: shell.text, ids, isTour: this.#showsTour };
    return this.#showsTour ? (steps.tourPieces ?? []) : named(ids);
  }

  #announce(pieces: Piece[]): void {
    const { shell } = this.controls;
    // The buttons of a tour announce its steps, unless the page hides them, as a deck does.
    if (this.#showsTour && shell.bar.querySelector<HTMLElement>('div.steps')?.offsetWidth) return;
    const labels = [...new Set(pieces)]
      .map(({ label }) => label)
      .filter(Boolean)
      .join(', ');
    if (labels) shell.services.announce(t('highlighted', { labels }));
  }
}
