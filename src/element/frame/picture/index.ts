import { lazy } from '../../../shared/async/load.js';
import { adopt, usualStyles } from '../../../shared/dom/sheets.js';
import { accessibleName } from '../../../shared/name/index.js';
import type { Shell } from '../../../shared/shell.js';
import type { Drawing } from '../../../shared/types.js';
import { make } from '../../../viewer/dom/make.js';
import { EASY } from '../../../viewer/zoom/label-sizes.js';
import { keepPlace } from '../../page/keep-place.js';
import { styles } from './styles.js';

usualStyles.push(styles);

const loadBox = lazy(() => import('./prerendered.js'));

/** Puts drawings on the stage. It is of no use before there is one, so it is fetched beside the engine. */
export class Picture {
  /** The code for lying over a prerendered drawing, once `prepareBox` has fetched it. */
  box?: Awaited<ReturnType<typeof loadBox>>;
  #layer = make('div', { class: 'layer' });
  #drawing: Drawing | null = null;

  constructor(private readonly shell: Shell) {}

  get name(): string {
    return accessibleName(this.shell);
  }

  async prepareBox(): Promise<void> {
    this.box = await loadBox();
  }

  update(): void {
    const { drawing, host, root, scroller, stage } = this.shell;
    if (this.box) adopt(root, this.box.styles);
    const scrolls = host.fit === 'scroll' || (host.fit !== 'fill' && drawing?.scrolls);
    scroller.toggleAttribute('data-scrolls', !!(drawing && scrolls));
    stage.style.background = drawing?.backdrop ?? '';
    scroller.style.setProperty('--_behind', drawing?.backdrop ?? '');
    if (drawing !== this.#drawing) this.#present((this.#drawing = drawing));
  }

  /** Runs `render`, which may change the element's size, without moving what the reader is looking at. */
  show(isFirst: boolean, render: () => void): void {
    const restore = keepPlace(this.shell.host, isFirst);
    render();
    this.box?.checkBox(this.shell);
    restore();
  }

  #present(drawing: Drawing | null): void {
    const { stage, root } = this.shell;
    adopt(root, styles);
    const layer = this.#layer;
    const links = (): Element[] => [...layer.querySelectorAll('a')];
    const focused = layer.contains(root.activeElement) ? links().indexOf(root.activeElement!) : undefined;
    layer.replaceChildren(drawing?.svg ?? '');
    if (!drawing) return stage.replaceChildren();

    // The viewer counts on a drawing that is centred in its box.
    drawing.svg.removeAttribute('preserveAspectRatio');
    layer.dataset.engine = drawing.engine;
    const least = Math.min(1, EASY / drawing.labelSize);
    for (const side of ['width', 'height'] as const)
      stage.style.setProperty(`--_least-${side}`, `${Math.ceil(drawing[side] * least)}px`);
    stage.style.setProperty('--_drawn-width', `${drawing.width}px`);
    if (!layer.parentNode) stage.append(layer);
    if (focused !== undefined) ((links()[focused] ?? stage) as HTMLElement).focus({ preventScroll: true });
  }
}
