import { html, nothing, render, type TemplateResult } from 'lit';
import type { Shell } from '../../shared/shell.js';
import { whenIdle } from '../../shared/async/waiting.js';
import { claim, focusedIn } from '../../viewer/dom/index.js';
import { TOO_SMALL } from '../../viewer/zoom/label-sizes.js';
import { hasToolbar, listed } from '../attributes.js';
import type { ExportController } from '../controls/export-controller.js';
import type { SizeController } from '../controls/size-controller.js';
import type { ViewerController } from '../controls/viewer-controller.js';
import type { FoldController } from '../navigation/fold-controller.js';
import { actionsOf, withExtras } from './actions.js';
import { buttonRow, overflow } from './buttons.js';
import { enlargeNote, scrollNote } from './note.js';
import { whenSeen } from './when-seen.js';

/** What the row shows and acts on. */
interface Controls {
  shell: Shell;
  viewer: ViewerController;
  exporter: ExportController;
  size: SizeController;
  notice: { text: string; isVisible: boolean };
  folds?: Pick<FoldController, 'offer'>;
  steps: { template(): unknown };
}

/** With more actions than this, not counting the one that folds, the rare ones move into a menu. */
const MOST_BUTTONS = 7;
/** Pixels that a button may shrink to, and that the buttons of `steps` take at most. */
const NARROWEST = 24;
const STEPS_WIDTH = 140;
/** In an element of fewer pixels than this, a note would run over the page beside it. */
const NOTE_WIDTH = 120;

/** How many more toolbars of this page are built whole at once. Waiting saves time only where there are many. */
let eager = 3;

/** Fills the row above the drawing. Its buttons are transparent ("quiet") until a reader turns to the diagram. */
export class Bar {
  #isStarted = false;
  #lastFocused?: string;
  /** Buttons that do not show at rest are not built until a reader reaches for the diagram. */
  #isComplete = eager-- > 0;
  #isTouched = false;
  #press = { byFinger: false, isBlind: false };

  constructor(private readonly controls: Controls) {}

  /** The row is rendered apart from the frame, because it changes with every zoom and resize. */
  update(): void {
    const { shell, viewer, size, steps, notice } = this.controls;
    const { bar, stage, root, host, drawing } = shell;
    if (!this.#isStarted) this.#start();
    const isQuiet = !listed(host.controls) && !this.#isTouched && !viewer.isExplored;
    const label = drawing ? size.labelSize * Math.max(1, viewer.zoom) : 0;
    const isSmall = label > 0 && label < TOO_SMALL && shell.services.allows('zoom');
    bar.toggleAttribute('data-quiet', isQuiet);
    stage.toggleAttribute('data-small', isSmall);
    // The row depends on the element's size, which is reported before the next frame is painted.
    if (isQuiet && !this.#isComplete && !size.width && host.steps == null) return;

    const focused = bar.contains(root.activeElement) ? focusedIn(root) : null;
    const row = html`
      ${steps.template()}
      <div class="seek"></div>
      ${this.#note(isSmall)}
      ${this.#buttons(isQuiet)}
      <span class="notice" role="status" ?data-unseen=${!notice.isVisible}>${notice.text}</span>
    `;
    render(row, bar);
    // A button loses the focus when it is moved or removed.
    if (focused && focused !== root.activeElement)
      (focused.isConnected ? focused : stage).focus({ preventScroll: true });
  }

  handleEvent(event: PointerEvent): void {
    const { frame, bar } = this.controls.shell;
    const target = event.target as HTMLButtonElement;
    if (event.type === 'pointerdown') {
      const isBlind = bar.hasAttribute('data-quiet') && !frame.matches(':focus-within');
      this.#press = { byFinger: event.pointerType === 'touch', isBlind };
    } else if (event.type === 'click' && event.detail && this.#press.byFinger) {
      // A tap on a transparent download button only shows the toolbar, because a download cannot be undone.
      if (this.#press.isBlind && target.closest('button[name^=download]')) claim(event);
      if (!this.#isTouched) this.#touch();
    } else if (event.type === 'focusin' && target.matches('[part=toolbar] > *')) {
      this.#lastFocused = target.name;
      this.#complete();
    } else if (!this.#isComplete) this.#complete();
  }

  #start(): void {
    this.#isStarted = true;
    for (const type of ['pointerover', 'focusin', 'pointerdown', 'click'])
      this.controls.shell.frame.addEventListener(type, this as EventListenerObject, true);
    // A screen reader makes no gesture to wait for, but it scrolls to what it reads.
    if (!this.#isComplete)
      void whenSeen(this.controls.shell.frame)
        .then(() => whenIdle(200))
        .then(() => this.#complete());
  }

  #complete(): void {
    this.#isComplete = true;
    this.update();
  }

  /** A finger cannot hover, so a tap shows the buttons until the next one elsewhere. A swipe that scrolls does not show them. */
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

  #note(isSmall: boolean): TemplateResult | typeof nothing {
    const { shell, viewer, size } = this.controls;
    if (size.width && size.width < NOTE_WIDTH) return nothing;
    if (isSmall) return enlargeNote(() => viewer.use((it) => it.input.enlarge()));
    return /left|right/.test(size.more) && hasToolbar(shell.host.controls) ? scrollNote() : nothing;
  }

  #buttons(isQuiet: boolean): TemplateResult | typeof nothing {
    const { shell, viewer, exporter, size, folds } = this.controls;
    const actions = shell.drawing ? actionsOf(viewer, exporter, folds?.offer) : [];
    if (!actions[0]) return nothing;
    const width = (size.width || Infinity) - (shell.host.steps == null ? 0 : STEPS_WIDTH);
    const most = MOST_BUTTONS + +(actions[0][1] === 'fold');
    const places = Math.max(1, Math.min(most, Math.floor(width / NARROWEST)));
    const inMenu = overflow(actions, places, viewer.fullscreen);
    this.#isComplete ||= !isQuiet || actions.length - inMenu.length < MOST_BUTTONS - 1;
    return buttonRow({
      actions: this.#isComplete ? actions.filter((action) => !inMenu.includes(action)) : [],
      inMenu: withExtras(inMenu, exporter),
      reserved: this.#isComplete ? undefined : most,
      isMenuOpen: viewer.isMenuOpen,
      lastFocused: this.#lastFocused,
      toggleMenu: (opener, items) => viewer.use((it) => it.menu.toggle(opener, items)),
    });
  }
}
