import { warningsFrom } from '../shared/warning.js';

export const warning = warningsFrom({
  fontNotEmbedded: 'The font {family} could not be embedded in the SVG.',
  scaleReduced: 'At scale {wanted} the PNG is past the canvas limit. It is made at {scale}.',
  effectsLeftOut: 'This file is painted without masks, patterns and filters. See "PNG" in docs/export.md.',
  imageNotRead:
    'The image {url} is left out of the export. It could not be read ({reason}). Another origin must allow CORS.',
  imageNotDecoded:
    'The image {url} is left out of the export. It is damaged, or the Content Security Policy lacks "img-src data:".',
});
