import { translator } from '../../shared/translate.js';

export const strings = {
  toolbar: 'Diagram controls',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  resetView: 'Reset view',
  openFullscreen: 'Fullscreen',
  closeFullscreen: 'Exit fullscreen',
  downloadPng: 'Download PNG',
  downloadSvg: 'Download SVG',
  copyImage: 'Copy image',
  copyText: 'Copy as text',
  textCopied: 'Text copied',
  textCopyFailed: 'The browser did not allow the text to be copied.',
  viewSource: 'View source',
  saveSource: 'Save source',
  find: 'Find',
  foldAll: 'Fold all',
  unfoldAll: 'Unfold all',
  more: 'More',
  clickToEnlarge: 'Click to enlarge',
  tapToEnlarge: 'Tap to enlarge',
  enterKey: 'Enter',
  scrollForMore: 'Scroll for more',
};

export const t = translator(strings);
