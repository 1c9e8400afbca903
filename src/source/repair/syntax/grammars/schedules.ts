/** The types whose text has no quotes, and ends at a colon. */
import { findingBy, rule, textRule, type Grammar } from '../grammar.js';
import { escape } from '../text.js';
import { foreignComment } from './common.js';
import { foreignStyle } from './styles.js';

/** In a line that has no other colon. */
const fullWidthColon = rule('syntaxForm', /^(?!title |section )([^:]+)：(?=[^:：]*$)/i, '$1 :');

/** A task's tags come first, and no comma ends its fields. */
const taskFields = rule('syntaxForm', /^(?!%%|title |section )([^:]+: *)(.*,.*)/i, (name, data) => {
  const fields = data.split(',').map((field) => field.trim());
  const isTag = (field: string): boolean => /^(?:done|active|crit|milestone)$/.test(field);
  const ordered = [...fields.filter(isTag), ...fields.filter((field) => field && !isTag(field))];
  return ordered.join() === fields.join() ? undefined : name + ordered.join(', ');
});

export const gantt: Grammar = {
  rules: [
    foreignComment,
    fullWidthColon,
    // The parser takes these words for a statement wherever a line starts with them.
    rule('syntaxKeyword', /^(call|click|href) (?=[^:"]*:)/i, '$1#32;'),
    rule('syntaxKeyword', /^(?=(?:gantt|topAxis|inclusiveEndDates|\d{4}-\d\d-\d\d)\b.*:)(.)/i, (first) =>
      escape(first, first),
    ),
  ],
  rewriteAll: (lines) => lines.map((line) => taskFields(line)),
  diagnose: (line) => findingBy([[/^[^:]+$/, 'causeNoColon']], line),
  examples: () => ['Build :b, 2030-01-07, 5d'],
};

const sectionWithColon = /^(section )(.*[:;].*)/i;

export const journey: Grammar = {
  rules: [
    foreignComment,
    textRule('syntaxText', sectionWithColon, (text) => escape(text, ':;#')),
    textRule('syntaxText', /^(title |)([^:]*[^\s:] *[;#][^:]*)/i, (text) => escape(text, ';#')),
  ],
  diagnose: (line) => findingBy([[/^[^:]+$/, 'causeNoColon']], line),
  examples: () => ['Pay: 3: Buyer'],
};

const timelineSection = textRule('syntaxText', sectionWithColon, (text) => escape(text, ':'));

export const timeline: Grammar = {
  rules: [
    foreignComment,
    foreignStyle,
    timelineSection,
    // A colon that separates has a space after it.
    textRule('syntaxText', /^(?!title |section |%%)()(.*?(?=:\s)|\d+:\d[^a-z]*$)/i, (period) =>
      escape(period, ':#'),
    ),
  ],
  // What follows the colon in a section's name is taken for an event without a period.
  rewriteAll: (lines) => lines.map((line) => timelineSection(line)),
  examples: () => ['2030 : Launch : Review'],
};
