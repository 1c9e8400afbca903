import { warningsFrom } from '../../shared/warning.js';

export const warning = warningsFrom({
  imageDamaged: 'An image is damaged, and is left out.',
  fontFileTooLarge: 'The font file {path} is over 2 MB, and is not embedded in the SVG.',
  fontFileNotMeasured: 'Without @napi-rs/canvas the font file cannot be measured, so labels may not fit.',
  fontNotInstalled: 'The font "{font}" is not installed, so {outcome}.',
  glyphsMissing: 'No installed font has {characters}, so boxes are drawn. Install a font such as {font}.',
});
