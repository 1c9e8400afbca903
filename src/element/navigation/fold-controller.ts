import type { ReactiveController } from 'lit';
import type { Diagram, DiagramNode } from '../../shared/model/diagram.js';
import { foldedIds, holdersIn, namesNoneOf } from '../../shared/model/folds.js';
import type { Folds, Shell } from '../../shared/shell.js';
import type { Drawing } from '../../shared/types.js';
import { parseIds } from '../../steps/ids.js';
import { warnOfUnknownIds } from '../../steps/unknown-ids.js';
import { MermaidFoldEvent } from '../events.js';
import { t } from './strings.js';
import { writeIds } from './write-ids.js';

const foldableIn = (diagram: Diagram): DiagramNode[] =>
  (diagram.whole ?? diagram).nodes.filter(({ foldable }) => foldable);

/** The ids that `*` stands for. */
function outermostIn(diagram: Diagram): string[] {
  const holdersOf = holdersIn(diagram.whole ?? diagram);
  const ids = new Set(foldableIn(diagram).map(({ id }) => id));
  return [...ids].filter((id) => !holdersOf(id).some((holder) => ids.has(holder)));
}

/**
 * Turns a reader's folding into changes of the `folded` property, which is all that a drawing depends on.
 * It tells the page of each group that a new drawing has folded or unfolded, whoever asked for that.
 */
export class FoldController implements ReactiveController, Folds {
  /** What the toolbar's button does next. Undefined while nothing is known to be foldable. */
  offer?: 'foldAll' | 'unfoldAll';
  #drawing?: Drawing | null;
  #asked?: string | null;
  #reading?: Promise<void>;
  /** Of the last drawing that was read: its source and its own text, the ids of its groups, and what it folded. */
  #last?: { texts: string[]; groups: string[]; folded?: string[] };

  /** @param reported The drawing whose folds the page knows of. */
  constructor(
    private readonly shell: Shell,
    private reported: Drawing | null,
  ) {
    shell.host.addController(this);
    shell.host.requestUpdate();
  }

  hostUpdated(): void {
    const { drawing, host } = this.shell;
    if (host.status !== 'ready' || (drawing === this.#drawing && host.folded === this.#asked)) return;
    [this.#drawing, this.#asked] = [drawing, host.folded];
    // Without its graph a drawing still shows, and offers no folding.
    this.#reading = this.#read(drawing!).catch(() => (this.offer = undefined));
  }

  /** What to fold in a drawing of `text`. A `folded` that names none of its groups leaves the folds as they are. */
  idsFor(text: string): string[] | undefined {
    const ids = parseIds(this.shell.host.folded);
    const last = this.#last;
    return ids && last?.texts.includes(text) && namesNoneOf(last.groups, ids) ? last.folded : ids;
  }

  async set(id: string, folded: boolean): Promise<void> {
    const diagram = await this.shell.drawing?.graph();
    const node = diagram && foldableIn(diagram).find((each) => each.id === id);
    if (!node) return;
    const ids = this.#wantedIn(diagram);
    ids[folded ? 'add' : 'delete'](id);
    await this.#change(writeIds(ids));
    this.shell.services.announce(t(folded ? 'groupFolded' : 'groupUnfolded', { label: node.label || id }));
  }

  async setAll(folded: boolean): Promise<void> {
    await this.#change(folded ? '*' : '');
    this.shell.services.announce(t(folded ? 'allFolded' : 'allUnfolded'));
  }

  async unfoldTo(nodes: Iterable<string>): Promise<void> {
    const diagram = await this.shell.drawing?.graph();
    if (!diagram) return;
    const ids = this.#wantedIn(diagram);
    const opened = [...nodes].flatMap(holdersIn(diagram.whole ?? diagram)).filter((id) => ids.delete(id));
    if (opened.length) await this.#change(writeIds(ids));
  }

  /** The folds that have been asked for. The drawing on show may be a change or two behind them. */
  #wantedIn(diagram: Diagram): Set<string> {
    const asked = parseIds(this.shell.host.folded);
    const groups = foldableIn(diagram).map(({ id }) => id);
    const ids = !asked || namesNoneOf(groups, asked) ? foldedIds(diagram) : asked;
    return new Set(ids.flatMap((id) => (id === '*' ? outermostIn(diagram) : id)));
  }

  async #change(folded: string): Promise<void> {
    this.shell.host.folded = folded;
    await this.shell.draw();
    await this.#reading;
  }

  async #read(drawing: Drawing): Promise<void> {
    const { host, text } = this.shell;
    const folded = this.idsFor(text);
    const diagram = await drawing.graph();
    // A new source is a new start, and no change of folds.
    const earlier = this.reported?.text === drawing.text ? await this.reported.graph() : diagram;
    if (drawing !== this.#drawing) return;
    this.reported = drawing;

    const groups = foldableIn(diagram);
    this.#last = { texts: [text, drawing.text], groups: groups.map(({ id }) => id), folded };
    const unknown = parseIds(host.folded)?.filter(
      (id) => id !== '*' && !groups.some((group) => group.id === id),
    );
    if (!host.streaming) warnOfUnknownIds('notFoldable', 'folded', unknown ?? [], groups);

    const [before, now] = [new Set(foldedIds(earlier)), new Set(foldedIds(diagram))];
    this.offer = groups[0] && (outermostIn(diagram).every((id) => now.has(id)) ? 'unfoldAll' : 'foldAll');
    host.requestUpdate();
    for (const { id } of groups) {
      if (before.has(id) !== now.has(id))
        host.dispatchEvent(new MermaidFoldEvent({ id, folded: now.has(id) }));
    }
  }
}
