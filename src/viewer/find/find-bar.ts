import { html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { claim, CROSS } from '../dom/index.js';
import { t } from '../strings.js';
import { iconButton } from '../toolbar/icon-button.js';

interface FindActions {
  find(query: string): void;
  go(direction: number): void;
  close(): void;
}

/** Outside the shadow root nothing can tell that a key is typed into a field, so the page's shortcuts would act. */
const keepFromPage = (event: Event): void => event.stopPropagation();

/** The field, the count and the buttons of find. */
export class FindBar {
  constructor(
    private readonly container: HTMLElement,
    private readonly actions: FindActions,
  ) {}

  get hasFocus(): boolean {
    return this.container.contains((this.container.getRootNode() as ShadowRoot).activeElement);
  }

  /** `index` is -1 until the reader has gone to a match. */
  show(query: string, index: number, count: number): void {
    const { find, go, close } = this.actions;
    const status = !count ? 'findNone' : index < 0 ? 'findTotal' : 'findCount';
    render(
      html`<div class="find" @keydown=${this.#onKey}>
        <input
          type="search"
          aria-label=${t('findLabel')}
          placeholder=${t('findLabel')}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          enterkeyhint="search"
          .value=${live(query)}
          @input=${(event: Event) => find((event.target as HTMLInputElement).value)}
          @keyup=${keepFromPage}
          @keypress=${keepFromPage}
        />
        <span aria-live="polite">${query.trim() && t(status, { index: index + 1, count })}</span>
        ${iconButton({ label: t('findPrevious'), path: 'm7 14 5-5 5 5', run: () => go(-1) })}
        ${iconButton({ label: t('findNext'), path: 'm7 10 5 5 5-5', run: () => go(1) })}
        ${iconButton({ label: t('findClose'), path: CROSS, run: close })}
      </div>`,
      this.container,
    );
  }

  focus(): void {
    const input = this.container.querySelector('input')!;
    input.focus();
    input.select();
  }

  remove(): void {
    render(nothing, this.container);
  }

  #onKey = (event: KeyboardEvent): void => {
    const isTyped = (event.target as Element).matches('input');
    if (isTyped) keepFromPage(event);
    if (event.isComposing) return;
    if (event.key === 'Escape') this.actions.close();
    else if (event.key === 'Enter' && isTyped) this.actions.go(event.shiftKey ? -1 : 1);
    else return;
    claim(event);
  };
}
