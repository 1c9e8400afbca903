import { translator } from '../../shared/translate.js';

export const strings = {
  mermaidBlocked:
    "This diagram needs Mermaid, which cannot run under the page's Content Security Policy: {cure}.",
  mermaidImages: 'This diagram needs Mermaid, which would load its images, and images are turned off.',
  mermaidFailed: 'Mermaid could not draw this: {reason}',
};

export const t = translator(strings);
