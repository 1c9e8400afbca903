import { settings } from '../../shared/settings.js';
import type { Shell } from '../../shared/shell.js';
import { whenIdle } from '../../shared/async/waiting.js';
import { claim } from '../../viewer/dom/index.js';
import { make, setText } from '../../viewer/dom/make.js';
import { TOO_SMALL } from '../../viewer/zoom/label-sizes.js';
import { hasToolbar, listed } from '../attributes.js';
import type { ExportController } from '../controls/export-controller.js';
import type { SizeController } from '../controls/size-controller.js';
import type { ViewerController } from '../controls/viewer-controller.js';
import { actionsOf, withExtras } from './actions.js';
import { Buttons, overflow } from './buttons.js';
import { enlargeNote, scrollNote } from './note.js';

/** What the row shows and acts on. */
interface Controls {
  shell: Shell;
  viewer: ViewerController;
  exporter: ExportController;
  size: SizeController;
  notice: { text: string };
}

/** With more actions than this, the rare ones move into a menu. */
const MOST_BUTTONS = 7;
/** Pixels that a button may shrink to, and that the buttons of `steps` take at most. */
const NARROWEST = 24;
const STEPS_WIDTH = 140;

/** Bars on this page that are still built whole at once. The cost only tells with many. */
let eager = 3;

/** Fills the row above the drawing. It is quiet until a reader turns to the diagram. */
export class Bar {
  #seek = make('div', { class: 'seek' });
  #notice = make('span', { class: 'notice', role: 'status' });
  #buttons = new Buttons((opener, items) => this.controls.viewer.use((it) => it.menu.toggle(opener, items)));
  #note?: HTMLElement;
  #noted = '';
  /** Buttons that do not show at rest are built when the page is idle, or a reader reaches for the diagram. */
  #isComplete = eager-- > 0;
  #isTouched = false;
  #press = { byFinger: false, isBlind: false };

  constructor(private readonly controls: Controls) {}

  update(): void {
    const { shell, viewer, exporter, size, notice } = this.controls;
    const { bar, host, drawing } = shell;
    if (!this.#seek.parentNode) this.#start();
    setText(this.#notice, notice.text);
    const isQuiet = !listed(host.controls) && !viewer.fullscreen && !this.#isTouched && viewer.zoom === 1;
    bar.toggleAttribute('data-quiet', isQuiet);
    this.#updateNote();

    const actions = drawing ? actionsOf(viewer, exporter) : [];
    const { element } = this.#buttons;
    if (!actions[0]) return element.remove();
    const room = (size.width || Infinity) - (host.steps == null ? 0 : STEPS_WIDTH);
    const inMenu = overflow(
      actions,
      Math.max(1, Math.min(MOST_BUTTONS, Math.floor(room / NARROWEST))),
      viewer.fullscreen,
    );
    this.#isComplete ||= !isQuiet || actions.length - inMenu.length < MOST_BUTTONS - 1;
    element.toggleAttribute('data-partial', !this.#isComplete);
    this.#buttons.update(
      this.#isComplete ? actions.filter((action) => !inMenu.includes(action)) : [],
      withExtras(inMenu, exporter),
    );
    if (!element.parentNode) this.#notice.before(element);
  }

  handleEvent(event: PointerEvent): void {
    const { frame, bar } = this.controls.shell;
    if (event.type === 'pointerdown') {
      const isBlind = bar.hasAttribute('data-quiet') && !frame.matches(':focus-within');
      this.#press = { byFinger: event.pointerType === 'touch', isBlind };
    } else if (event.type === 'click' && event.detail && this.#press.byFinger) {
      // A finger that lands on an unseen button only shows it, if what the button does cannot be undone.
      if (this.#press.isBlind && (event.target as Element).closest('button[name^=download]')) claim(event);
      if (!this.#isTouched) this.#touch();
    } else if (!this.#isComplete) this.#complete();
  }

  #start(): void {
    const { bar, frame } = this.controls.shell;
    bar.append(this.#seek, this.#notice);
    for (const type of ['pointerover', 'focusin', 'pointerdown', 'click'])
      frame.addEventListener(type, this as EventListenerObject, true);
    void whenIdle(200).then(() => this.#complete());
  }

  #complete(): void {
    this.#isComplete = true;
    this.update();
  }

  /** A finger cannot hover, so a tap shows the buttons until the next one elsewhere. One that scrolls does not. */
  #touch(): void {
    const { host } = this.controls.shell;
    const { ownerDocument } = host;
    const leave = (event: Event): void => {
      if (event.composedPath().includes(host)) return;
      ownerDocument.removeEventListener('pointerdown', leave, true);
      this.#isTouched = false;
      this.update();
    };
    ownerDocument.addEventListener('pointerdown', leave, true);
    this.#isTouched = true;
    this.update();
  }

  #updateNote(): void {
    const { shell, viewer, size } = this.controls;
    const label = shell.drawing ? size.labelSize * Math.max(1, viewer.zoom) : 0;
    const isSmall = label > 0 && label < TOO_SMALL && shell.allows('zoom');
    shell.stage.toggleAttribute('data-small', isSmall);
    const kind = isSmall
      ? 'small'
      : /left|right/.test(size.more) && hasToolbar(shell.host.controls)
        ? 'wide'
        : '';
    const noted = kind && kind + JSON.stringify(settings.strings);
    if (noted === this.#noted) return;
    this.#noted = noted;
    if (this.#note?.matches(':focus-within')) shell.stage.focus({ preventScroll: true });
    this.#note?.remove();
    if (kind)
      this.#seek.after(
        (this.#note = isSmall ? enlargeNote(() => viewer.use((it) => it.enlarge())) : scrollNote()),
      );
  }
}
