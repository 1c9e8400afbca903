/** Prepares the page's diagrams while it is idle, and puts them on paper when it is printed. */
import { showOnPaper } from './paper.js';
import { whenIdle, within } from '../../shared/async/waiting.js';
import { schemeOf, toHex } from '../../shared/color.js';
import { accessibleName } from '../../shared/name/index.js';
import { readPaint } from '../../theme/paint.js';
import { makeFindable } from '../frame/findable.js';
import { captionOnTop } from '../frame/frame.js';
import { isCurrent, makePlan, pictureFor, type Plan } from './plan.js';
import type { Shell } from '../../shared/shell.js';

/** Milliseconds of work in one idle period. */
const SLICE = 8;
/** Milliseconds that one slow download may hold up the other diagrams. */
const FETCH_PATIENCE = 250;

const plans = new Map<Shell, Plan | undefined>();
const underWay = new Map<Shell, Promise<void>>();
let restorers: (() => void)[] | undefined;
let listeners: AbortController | undefined;
let medium: MediaQueryList | undefined;

function savesData(): boolean {
  return !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
}

/** reveal.js's print view has laid its slides out for paper, dark ones and a page for each step included. */
function isLaidOutForPaper({ host, drawing }: Shell): boolean {
  return !!drawing && !!host.closest('.pdf-page');
}

/** Reads what it needs from the page, and returns the step that changes it, so that styles are worked out once. */
function compose(shell: Shell, plan?: Plan): (() => () => void) | undefined {
  if (isLaidOutForPaper(shell)) return undefined;
  const { host, root, drawing } = shell;
  const picture = plan && pictureFor(shell, plan);
  const listing = plan ? plan.text : host.src;
  // An error, a prerendered drawing, or one whose text is newer than its plan, prints as it is.
  const printsItself = host.error || (!picture && (drawing || host.querySelector('[slot=prerendered]')));
  if (printsItself || !(picture || listing)) return undefined;

  const theme = picture?.theme ?? shell.themeIn('light');
  const { bg } = readPaint(host);
  const sheet = {
    drawing: picture?.drawing,
    listing: listing ?? '',
    theme,
    plated: schemeOf(bg) === 'dark' || toHex(bg) !== theme.colors.bg,
    name: host.alt || picture?.drawing.title || accessibleName(shell),
    caption: host.caption ?? picture?.drawing.caption ?? '',
    captionOnTop: captionOnTop(host, picture?.drawing),
    fill: host.fit === 'fill',
  };
  return () => showOnPaper(root, sheet);
}

function beforePrint(): void {
  restorers ??= [...plans].map(([shell, plan]) => compose(shell, plan)).flatMap((show) => show?.() ?? []);
}

function afterPrint(): void {
  for (const restore of restorers ?? []) restore();
  restorers = undefined;
}

function listen(): void {
  if (listeners) return;
  const { signal } = (listeners = new AbortController());
  addEventListener('beforeprint', beforePrint, { signal });
  addEventListener('afterprint', afterPrint, { signal });
  // Tools that emulate the print medium fire neither event.
  medium = matchMedia('print');
  medium.addEventListener('change', ({ matches }) => (matches ? beforePrint() : afterPrint()), { signal });
}

async function plan(shell: Shell, thorough: boolean): Promise<void> {
  const frugal = !thorough && savesData();
  if (shell.host.error || isLaidOutForPaper(shell) || (frugal && !shell.drawing && shell.host.src)) return;
  while (underWay.has(shell)) await underWay.get(shell);
  if (!plans.has(shell) || isCurrent(plans.get(shell), shell, thorough)) return;
  const making = makePlan(shell, thorough, frugal).then((made) => {
    underWay.delete(shell);
    if (plans.has(shell)) plans.set(shell, made);
    makeFindable(shell, made.text);
  });
  underWay.set(shell, making);
  await making;
}

export async function prepare(shells: Set<Shell>, now: boolean): Promise<void> {
  for (const shell of shells) if (!plans.has(shell)) plans.set(shell, undefined);
  if (!plans.size) return;
  listen();
  const work: Promise<void>[] = [];
  let deadline = 0;
  for (const shell of [...plans.keys()]) {
    if (!now && performance.now() > deadline) {
      await whenIdle();
      deadline = performance.now() + SLICE;
    }
    // A diagram that is being drawn is planned when it is done. A tool waits only for those that it drew.
    if (shell.host.status === 'loading' || (now && !shell.drawing)) continue;
    work.push(plan(shell, now));
    // One at a time, or all the plans that wait for one chunk would go on in a single long task.
    if (!now) await within(FETCH_PATIENCE, work.at(-1)!);
  }
  await Promise.all(work);
  if (medium?.matches) {
    afterPrint();
    beforePrint();
  }
}

export function forget(shell: Shell): void {
  plans.delete(shell);
  if (plans.size) return;
  afterPrint();
  listeners?.abort();
  listeners = medium = undefined;
}
