import { schemeOf } from '../shared/color.js';
import { lineage } from '../shared/dom/ancestors.js';
import type { Scheme } from '../shared/types.js';
import { readPaint } from './paint.js';

/** A theme event, remembered for the diagrams that come later. */
export interface Signal {
  /** If undefined, the page's background decides again. */
  theme?: Scheme | 'system';
  order: number;
  /** Whether the page still paints what it did when the event came. */
  current(): boolean;
}

const EVENTS = ['dark-theme-set', 'light-theme-set', 'mermaid-theme'];
const signals = new WeakMap<object, Signal>();
let order = 0;

/** Called just before and just after a signal is recorded. */
export const signalListeners = new Set<() => void>();

/** What an event applies to. One that bubbles from an element with no diagram in it, such as a theme switch, applies to the whole page. */
function scopeOf(event: Event): EventTarget {
  const path = event.composedPath();
  const source = path[0] as Element;
  const holdsDiagram = source.localName === 'mermaid-diagram' || source.querySelector?.('mermaid-diagram');
  return event.bubbles && !holdsDiagram ? path.at(-1)! : source;
}

function record(event: Event): void {
  const named: unknown =
    event.type === 'mermaid-theme' ? (event as CustomEvent).detail?.theme : event.type.split('-')[0];
  const theme = (['light', 'dark', 'system'] as const).find((name) => name === named);
  if (!theme && named !== 'auto') return;

  const scope = scopeOf(event);
  const painted = (): Scheme =>
    schemeOf(readPaint(scope instanceof Element ? scope : (document.body ?? document.documentElement)).bg);
  const then = painted();

  for (const listener of signalListeners) listener();
  signals.set(scope, { theme, order: ++order, current: () => painted() === then });
  for (const listener of signalListeners) listener();
}

/** Capturing hears events that do not bubble. One that is not composed stays in its shadow root. */
export function listenForSignals(target: EventTarget): void {
  for (const type of EVENTS) target.addEventListener(type, record, true);
}

/** The latest signal sent to the element or to anything above it. */
export function latestSignal(element: Element): Signal | undefined {
  let latest = signals.get(window);
  for (const node of lineage(element)) {
    const signal = signals.get(node);
    if (signal && signal.order > (latest?.order ?? 0)) latest = signal;
  }
  return latest;
}
