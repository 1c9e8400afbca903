import type { ReactiveController } from 'lit';
import { fetchAhead } from '../../engines/loading/fetch-ahead.js';
import type { Host } from '../../shared/shell.js';
import type { Source } from '../../shared/types.js';
import { asWritten } from '../../source/html/as-written.js';
import { readSource } from '../../source/index.js';
import { parsed } from '../../source/parsed.js';
import { isNear } from '../page/visibility-controller.js';
import { fetchEngine } from './load-engine.js';

let isFirst = true;

/** Reads the element's source once, and again after its children, `source` or `src` change. */
export class SourceController implements ReactiveController {
  #host: Host;
  #onChange: () => void;
  #children?: MutationObserver;
  #reading?: Promise<Source>;
  #pending?: AbortController;
  #wasWhenRemoved?: string;

  constructor(host: Host, onChange: () => void) {
    (this.#host = host).addController(this);
    this.#onChange = onChange;
  }

  read(): Promise<Source> {
    if (this.#reading) return this.#reading;
    const pending = (this.#pending = new AbortController());
    return (this.#reading = readSource(this.#host, pending.signal, this.#fetchEngine).finally(() => {
      if (this.#pending === pending) this.#pending = undefined;
    }));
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
    this.#pending?.abort();
    this.#reading = undefined;
    this.#onChange();
  }

  hostConnected(): void {
    if (this.#reading) this.catchUp();
    else this.#keepChildren();
    this.#wasWhenRemoved = undefined;
    // The observer reports a frame later that the element is near the viewport. The download need not wait for that.
    if (isFirst && isNear(this.#host)) void parsed(this.#host).then(this.#fetchEngine);
    isFirst = false;
    this.#children = new MutationObserver(this.#childrenChanged);
    this.#children.observe(this.#host, { childList: true, characterData: true, subtree: true });
  }

  hostDisconnected(): void {
    this.catchUp();
    this.#children?.disconnect();
    this.#children = undefined;
    this.#wasWhenRemoved = this.#host.innerHTML;
    // A download outlives a move, which is a removal and an insertion in one task.
    queueMicrotask(() => this.#pending && !this.#host.isConnected && this.forget());
  }

  /** Lets the engine download beside the source. */
  #fetchEngine = (): void => {
    const { source, src, textContent, engine, clientWidth } = this.#host;
    const text = String(source ?? textContent);
    if (!src && !text.trim()) return;
    fetchEngine();
    fetchAhead(text, engine, clientWidth);
  };

  /** Whether the children are the source. If so they are kept, as a script may rewrite them before they are read. */
  #keepChildren(): unknown {
    return this.#host.source == null && !this.#host.src && asWritten(this.#host);
  }

  #childrenChanged = (): void => {
    if (this.#keepChildren()) this.forget();
  };
}
