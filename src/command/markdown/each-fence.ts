import { DiagramError, errorInfo } from '../../shared/errors.js';
import type { Edit } from '../files/edit.js';
import type { Run } from '../types.js';
import type { Document } from './document.js';
import type { Fence } from './fences.js';
import { passedOver } from './passed-over.js';

function warningAbout({ included, overrun, mayHoldProse, unclosed }: Fence): string | undefined {
  if (included)
    return `This fence is not drawn: its diagram is in ${included}. Give that file to the command.`;
  if (overrun || !mayHoldProse) return undefined;
  return unclosed
    ? `The fence that opens here is not closed. End it with ${unclosed}.`
    : 'The fence that opens here may have run on into the text below, since the fences after it do not pair up.';
}

/** The edits of all the fences that could be drawn. The others are reported, in order, and stay as they are. */
export async function eachFence(
  { report }: Run,
  document: Document,
  work: (fence: Fence, index: number) => Promise<Edit[] | void>,
): Promise<Edit[]> {
  const { input, fences } = document;
  for (const { line, message } of passedOver(document)) report.warning(input.path, line, message);
  const results = await Promise.allSettled(
    fences.map((fence, index) => {
      const warning = warningAbout(fence);
      if (warning) report.warning(input.path, fence.start + 1, warning);
      if (fence.included) return undefined;
      report.diagrams++;
      return work(fence, index);
    }),
  );
  return results.flatMap((result, i) => {
    if (result.status === 'fulfilled') return result.value ?? [];
    const { code, message, line = fences[i]!.start + 1 } = errorInfo(result.reason);
    report.error(input.path, new DiagramError(code, message, line));
    return [];
  });
}
