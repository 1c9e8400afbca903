/** The asynchronous functions of Mermaid's API. */
import { loadEngine } from '../../../element/drawing/load-engine.js';
import type { MermaidDiagram } from '../../../element/mermaid-diagram.js';
import { lazy } from '../../../shared/async/load.js';
import { settings, type MermaidConfig } from '../../../shared/settings.js';
import { warnOnConsole } from '../../../shared/console.js';
import { diagramIn, watchReplaced } from './blocks.js';
import { copyOf } from './copy.js';
import { COVER } from './cover.js';
import { addHook } from './hook.js';
import { offstage } from './offstage.js';
import type { Caller, RunPlan, ParseResult, RenderCallback, RenderResult } from './types.js';

/** `click a fn` and `click a call fn()`, as against a link, which is quoted. */
const CALLS_FUNCTION = /^[ \t]*(?:click[ \t]+\S+[ \t]+(?!href\b)[\w$]|callback[ \t])/m;

const loadMermaid = lazy(() => import('../../../engines/mermaid/setup/runtime.js'));
let ids = 0;

/** A diagram's fault in the shape of Mermaid's, which counts `hash.line` from 0. */
function failureOf({ error }: MermaidDiagram): Error {
  const { code, message, line } = error ?? { code: 'unsupported', message: 'No diagram type detected.' };
  const text = line ? `Parse error on line ${line}:\n${message}` : message;
  return Object.assign(new Error(text), {
    name: code === 'unsupported' ? 'UnknownDiagramError' : 'Error',
    str: text,
    code,
    hash: line && {
      line: line - 1,
      loc: { first_line: line, last_line: line, first_column: 0, last_column: 0 },
    },
  });
}

function typeOf(caller: Caller, text: string, { svg }: MermaidDiagram): string {
  try {
    return caller.detectType(text);
  } catch {
    // A plug-in's type, or text that had to be repaired.
    return svg!.getAttribute('aria-roledescription') ?? '';
  }
}

function still(caller: Caller, diagram: MermaidDiagram, id: string): SVGSVGElement {
  if (!diagram.svg) throw failureOf(diagram);
  const text = diagram.source ?? diagram.textContent;
  if (caller.getConfig().securityLevel === 'loose' && CALLS_FUNCTION.test(text))
    warnOnConsole({
      message: 'A diagram\'s "click" does not call page functions. Listen for mermaid-node-click.',
    });
  const section = typeOf(caller, text, diagram).replace(/Diagram|-.*/, '');
  const config = settings.mermaid.config?.[section] as MermaidConfig | undefined;
  return copyOf(diagram.svg, id, config?.useMaxWidth !== false);
}

async function reporting<T>(caller: Caller, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    caller.parseError?.(error, (error as { hash?: unknown }).hash);
    throw error;
  }
}

function firstOutcome(diagram: MermaidDiagram): Promise<unknown> {
  return new Promise((resolve) => {
    for (const name of ['mermaid-render', 'mermaid-error'])
      diagram.addEventListener(name, resolve, { once: true });
  });
}

/** Resolves to the id that the page is told: that of the `svg` in its block, or of its own tag. */
async function fill(
  caller: Caller,
  diagram: MermaidDiagram,
  drawn: Promise<unknown>,
): Promise<string | undefined> {
  const id = `mermaid-${caller.getConfig().deterministicIds ? '' : Date.now()}${ids++}`;
  await drawn;
  if (diagram.error) throw failureOf(diagram);
  if (!diagram.hasAttribute(COVER)) return (diagram.id ||= id);
  // The page has emptied the block meanwhile, or there was nothing in it.
  if (!diagram.parentNode || !diagram.svg) return undefined;
  const svg = still(caller, diagram, id);
  addHook(svg, diagram);
  diagram.before(svg);
  return id;
}

export async function run(caller: Caller, blocks: HTMLElement[], plan: RunPlan): Promise<void> {
  watchReplaced();
  const undrawn = blocks.filter((block) => !block.querySelector(':scope > svg'));
  const filling = undrawn.map(diagramIn).map((diagram) => {
    const drawn = plan.lazily ? firstOutcome(diagram) : diagram.draw();
    return reporting(caller, fill(caller, diagram, drawn));
  });
  const outcomes = Promise.allSettled(filling);
  if (plan.lazily) return;
  const errors: unknown[] = [];
  for (const outcome of await outcomes) {
    try {
      if (outcome.status === 'rejected') throw outcome.reason;
      if (outcome.value) await plan.postRenderCallback?.(outcome.value);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length && !plan.suppressErrors) throw errors[0];
}

export async function render(
  caller: Caller,
  id: string,
  text: string,
  to?: Element | RenderCallback,
): Promise<RenderResult> {
  watchReplaced();
  const drawing = offstage(String(text), (diagram) => {
    const svg = still(caller, diagram, id);
    // Pages look for Mermaid's, to patch it.
    if (!svg.querySelector('style')) svg.append(document.createElementNS(svg.namespaceURI, 'style'));
    addHook(svg, String(text));
    const markup = new XMLSerializer().serializeToString(svg);
    return { svg: markup, diagramType: typeOf(caller, text, diagram), bindFunctions() {} };
  });
  const result = await reporting(caller, drawing);
  if (typeof to === 'function') to(result.svg, result.bindFunctions);
  return result;
}

export async function parse(
  caller: Caller,
  text: string,
  options?: { suppressErrors?: boolean },
): Promise<ParseResult | false> {
  const { readHeader } = await loadEngine();
  const parsing = offstage(String(text), (diagram) => {
    if (diagram.svg)
      return { diagramType: typeOf(caller, text, diagram), config: readHeader(text.trim()).config };
    if (options?.suppressErrors) return false;
    throw failureOf(diagram);
  });
  return reporting(caller, parsing);
}

/** What it returns is Mermaid's own model, so only Mermaid can answer. */
export async function getDiagramFromText(text: string): Promise<unknown> {
  const mermaid = (await (await loadMermaid()).mermaidRuntime(settings.mermaid)) as unknown as {
    parse(text: string): Promise<unknown>;
    mermaidAPI: { getDiagramFromText(text: string): Promise<unknown> };
  };
  // This registers the types.
  await mermaid.parse(text);
  return mermaid.mermaidAPI.getDiagramFromText(text);
}
