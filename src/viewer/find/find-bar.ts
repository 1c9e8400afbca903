import { claim, CROSS, iconButton } from '../dom/index.js';
import { make } from '../dom/make.js';
import { t } from '../strings.js';

interface FindActions {
  find(query: string): void;
  go(direction: number): void;
  close(): void;
}

export interface FindBar {
  element: HTMLElement;
  focus(): void;
  /** `index` is -1 until a match has been flown to. */
  show(query: string, index: number, count: number): void;
}

/** The field, the count and the buttons of find. */
export function findBar({ find, go, close }: FindActions): FindBar {
  const label = t('findLabel');
  const input = make('input', {
    type: 'search',
    'aria-label': label,
    placeholder: label,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'search',
  });
  const status = make('span', { 'aria-live': 'polite' });
  const element = make(
    'div',
    { class: 'find' },
    input,
    status,
    iconButton(t('findPrevious'), 'm7 14 5-5 5 5', () => go(-1)),
    iconButton(t('findNext'), 'm7 10 5 5 5-5', () => go(1)),
    iconButton(t('findClose'), CROSS, close),
  );

  input.oninput = () => find(input.value);
  // Outside the shadow root nothing can tell that these keys are typed into a field.
  input.onkeyup = input.onkeypress = (event) => event.stopPropagation();
  element.onkeydown = (event) => {
    const isTyped = event.target === input;
    if (isTyped) event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && isTyped) go(event.shiftKey ? -1 : 1);
    else return;
    claim(event);
  };

  return {
    element,
    focus() {
      input.focus();
      input.select();
    },
    show(query, index, count) {
      if (input.value !== query) input.value = query;
      const key = !count ? 'findNone' : index < 0 ? 'findTotal' : 'findCount';
      const text = query.trim() && t(key, { index: index + 1, count });
      if (status.textContent !== text) status.textContent = text;
    },
  };
}
