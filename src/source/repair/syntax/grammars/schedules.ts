/** The types whose text has no quotes, and ends at a colon. */
import { findingBy, rule, textRule, type Grammar } from '../grammar.js';
import { escape } from '../text.js';
import { foreignStyle, slashComment } from './common.js';

export const gantt: Grammar = {
  rules: [
    slashComment,
    // The parser takes these words for a statement wherever a line starts with them.
    rule('syntaxKeyword', /^(call|click|href) (?=[^:"]*:)/i, '$1#32;'),
    rule('syntaxKeyword', /^(?=(?:gantt|topAxis|inclusiveEndDates|\d{4}-\d\d-\d\d)\b.*:)(.)/i, (first) =>
      escape(first, first),
    ),
  ],
  diagnose: (line) => findingBy([[/^[^:]+$/, 'causeNoColon']], line),
  example: () => 'Build :b, 2030-01-07, 5d',
};

const sectionWithColon = /^(section )(.*[:;].*)/i;

export const journey: Grammar = {
  rules: [
    slashComment,
    textRule('syntaxText', sectionWithColon, (text) => escape(text, ':;#')),
    textRule('syntaxText', /^(title |)([^:]*;[^:]*)/i, (text) => escape(text, ';#')),
  ],
  diagnose: (line) => findingBy([[/^[^:]+$/, 'causeNoColon']], line),
  example: () => 'Pay: 3: Buyer',
};

const timelineSection = textRule('syntaxText', sectionWithColon, (text) => escape(text, ':'));

export const timeline: Grammar = {
  rules: [
    slashComment,
    foreignStyle,
    timelineSection,
    // A colon that separates has a space after it.
    textRule('syntaxText', /^(?!title |section |%%)()(.*?(?=:\s)|\d+:\d[^a-z]*$)/i, (period) =>
      escape(period, ':#'),
    ),
  ],
  // What follows the colon in a section's name is taken for an event without a period.
  rewriteAll: (lines) => lines.map((line) => timelineSection(line)),
  example: () => '2030 : Launch : Review',
};
