import { pageContext } from '../../shared/context.js';
import type { Source } from '../../shared/types.js';
import { warnOnConsole } from '../../shared/console.js';
import { cleanSource } from '../clean.js';
import { opensDiagram } from '../opens-diagram.js';
import { checkLength, damaged, refusal } from '../refusal.js';
import { AMBIGUOUS } from '../repair/kinds/dashes.js';
import { draftOf } from '../repair/draft.js';
import { describeRepair } from '../repair/report.js';
import { dropStrayTags } from '../repair/kinds/stray-tags.js';
import { undoTypesetting } from '../repair/kinds/typography.js';
import { t } from '../strings.js';
import { undecorated } from './decorations.js';
import { blockAfter, continuesIn, isOwnPre } from './spill.js';
import { IGNORED } from './tags.js';
import { transcribe, type Transcription } from './transcribe.js';

/** Annotations that are spelt in lower case anyway. */
const LOWER_CASE = /^<(?:fork|join|choice|interface|abstract|enumeration|enum|service|include|extend)>$/;

/** The source of an element whose children are more than plain text. `quiet` holds back warnings. */
export async function readMarkup(host: Element, quiet: boolean, signal: AbortSignal): Promise<Source> {
  const after = await blockAfter(host, signal);
  signal.throwIfAborted();
  let written = transcribeHost(undecorated(host));
  if (after && !written.text.trim() && isOwnPre(after)) {
    // Left where it is, it would show as raw text under the drawing.
    host.append(after);
    written = transcribeHost(undecorated(host));
  }
  const { text, layout, restored, fault } = written;
  // WordPress reads the backticks of a fence as a quote.
  const unfenced = layout === 'wordpress' ? text.replace(/^( *)“`(?=(?:mermaid)?$)/gm, '$1```') : text;
  const source = cleanSource(unmarked(unfenced), text.startsWith('\n') ? 0 : 1);
  checkLength(source, pageContext());

  if (fault) {
    const index = fault.at === undefined ? undefined : text.slice(0, fault.at).trim().split('\n').length - 1;
    if (!fault.tag) throw damaged('damagedCut', source, index);
    const message = t('damagedTag', { tag: fault.tag.slice(0, 30), cure: t('sourceCureTags') });
    throw refusal('damaged', message, source, index);
  }
  if (after && !host.contains(after) && continuesIn(after, text)) throw damaged('damagedCut', source);

  const doubtful = restored.find((tag) => !LOWER_CASE.test(tag));
  if (doubtful && !quiet)
    warnOnConsole({
      message: `The browser took ${doubtful} for an HTML tag, so any capitals in it are lost. ${t('sourceCureTags')}`,
    });
  // WordPress leaves no straight quote or double hyphen, except after a < that it takes for a tag.
  return layout === 'wordpress' && !/"|--/.test(source.text) ? untypeset(source, quiet) : source;
}

/** A `pre` wins over the text beside it, unless that text is the diagram and the `pre` a part of it. */
function transcribeHost(host: Element): Transcription {
  const blocks = [...host.querySelectorAll('pre')].filter(
    (pre) => !host.contains(pre.closest(IGNORED)?.parentNode ?? null) && /[^\d\s]/.test(pre.textContent),
  );
  if (blocks.length !== 1) return transcribe(host);
  const before = [...host.childNodes].find(
    (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim(),
  );
  return transcribe(before && opensDiagram(before.nodeValue!) ? host : blocks[0]!);
}

/** Some types would take a search's marks for a part of an id, and draw them. */
const unmarked = (text: string): string =>
  text.includes('<mark>') ? dropStrayTags(draftOf(text.split('\n')), '<mark>').join('\n') : text;

function untypeset(source: Source, quiet: boolean): Source {
  const lines = source.text.split('\n');
  const repaired = undoTypesetting(draftOf(lines), true);
  const ambiguous = repaired.findIndex((line) => line.includes(AMBIGUOUS));
  if (ambiguous >= 0) throw damaged('damagedDash', source, ambiguous);
  const warning = describeRepair('typeset', lines, repaired, source.firstLine);
  if (warning && !quiet) warnOnConsole(warning);
  return cleanSource(repaired.join('\n'), source.firstLine);
}
