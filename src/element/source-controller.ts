import type { ReactiveController, ReactiveElement } from 'lit';
import type { Source } from '../shared/types.js';
import { readSource, type SourceHost } from '../source/index.js';

/** Reads the element's source once, and again after its children, `source` or `src` change. */
export class SourceController implements ReactiveController {
  #host: ReactiveElement & SourceHost;
  #onChange: () => void;
  #children?: MutationObserver;
  #reading?: Promise<Source>;
  #fetches?: AbortController;
  #wasWhenRemoved?: string;

  constructor(host: ReactiveElement & SourceHost, onChange: () => void) {
    (this.#host = host).addController(this);
    this.#onChange = onChange;
  }

  read(): Promise<Source> {
    return (this.#reading ??= readSource(this.#host, (this.#fetches = new AbortController()).signal));
  }

  /** Notices a change of children that the observer has not reported yet. */
  catchUp(): void {
    const changed = this.#children
      ? this.#children.takeRecords().length > 0
      : this.#wasWhenRemoved !== this.#host.innerHTML;
    if (!this.#children) this.#wasWhenRemoved = this.#host.innerHTML;
    if (changed) this.#childrenChanged();
  }

  forget(): void {
    this.#fetches?.abort();
    this.#reading = undefined;
    this.#onChange();
  }

  hostConnected(): void {
    if (this.#reading) this.catchUp();
    this.#wasWhenRemoved = undefined;
    this.#children = new MutationObserver(this.#childrenChanged);
    this.#children.observe(this.#host, { childList: true, characterData: true, subtree: true });
  }

  hostDisconnected(): void {
    this.catchUp();
    this.#children?.disconnect();
    this.#children = undefined;
    this.#wasWhenRemoved = this.#host.innerHTML;
  }

  #childrenChanged = (): void => {
    if (this.#host.source == null && !this.#host.src) this.forget();
  };
}
