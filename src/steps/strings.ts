import { translator } from '../shared/translate.js';

export const strings = {
  steps: 'Steps',
  previousStep: 'Previous step',
  nextStep: 'Next step',
  stepPosition: 'Step {step} of {count}',
  stepPositionNamed: 'Step {step} of {count}: {label}',
};

export const t = translator(strings);
