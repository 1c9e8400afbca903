/** A text without its white space, by which a label is recognised however a layout has wrapped it. */
export const lettersOf = (text: string): string => text.replace(/[\s\u200b]/g, '');
