/** Calls Pele's parser, and turns its errors into ours. */
import { parse, PeleError, type ParsedDiagramModel } from 'pele/core';
import { DiagramError } from '../../shared/errors.js';
import type { Limits } from '../../shared/settings.js';
import type { Colors } from '../../shared/types.js';
import type { Header } from '../header.js';
import { refusal } from '../limits.js';
import { themeProperty } from '../markup/names.js';
import { t } from '../strings.js';
import { describeSyntaxError } from './syntax-message.js';

export function translated<T>({ text, keyword }: Header, limits: Limits, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof PeleError)) throw error;
    if (error.code === 'unsupported-diagram') {
      const line = text.split('\n').findIndex((content) => content.trimStart().startsWith(keyword)) + 1;
      throw new DiagramError('unsupported', t('unknownType', { keyword }), line || undefined);
    }
    if (error.message.startsWith('Edge limit')) throw refusal('tooManyEdges', 'edges', limits);
    if (error.code === 'limit') throw new DiagramError('limit', error.message);
    throw new DiagramError('syntax', describeSyntaxError(error.message), error.line || undefined);
  }
}

/** Throws a `DiagramError` whose line is counted in `text`. The diagram's type must be registered. */
export function parseWithPele(header: Header, text: string, limits: Limits): ParsedDiagramModel {
  return translated(header, limits, () => parse(text, { limit: Infinity, maxEdges: limits.edges }));
}

/** Pele's CSS properties for a set of colours. */
export function peleProperties({ series, ...named }: Colors): Record<string, string> {
  const values = {
    ...named,
    ...Object.fromEntries(series.map((value, i) => [`series-${i + 1}`, value])),
    'surface-alt': named.surface,
    // Not quite black and white, so that they are never taken for colours that the author chose.
    'fg-on-light': '#14151a',
    'fg-on-dark': '#fefeff',
    'title-weight': '600',
    'heading-weight': '600',
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [themeProperty(name), value]));
}
