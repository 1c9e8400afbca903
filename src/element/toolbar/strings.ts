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
  viewSource: 'View source',
  saveSource: 'Save source',
  find: 'Find',
  more: 'More',
};

export const t = translator(strings);
