import { translator } from '../shared/translate.js';

export const strings = {
  exportSaved: 'Saved {filename}',
  exportCopied: 'Image copied',
  exportFailed: 'The file could not be made. {reason}',
  exportCopyFailed: 'The browser did not allow the image to be copied. Download it instead.',
  exportEmpty: 'There is no diagram to export.',
  exportUndrawn: 'There is nothing to export, because the diagram could not be drawn. {reason}',
  exportBadOption: 'The option "{name}" must be {expected}, not {value}.',
  exportNoCanvas: 'The browser could not make a PNG of this diagram. Export it as SVG instead.',
  exportFilename: 'diagram',
};

export const t = translator(strings);
