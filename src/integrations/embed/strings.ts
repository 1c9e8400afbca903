import { translator } from '../../shared/translate.js';

export const strings = {
  embedTitle: 'Diagram',
  embedEmpty: 'This address holds no diagram. It should end in #v1: or #pako: and the packed source.',
  embedUnknown:
    'This address holds no diagram in a known format. The part after # should start with v1: or pako:.',
  embedNewer: 'This link is in format {format}, which needs a newer release of embed.html.',
  embedDamaged: 'This link is damaged or was cut short. Copy the whole address again.',
  embedTooLarge: 'This link holds more than {limit} bytes, which is too much to open.',
};

export const t = translator(strings);
