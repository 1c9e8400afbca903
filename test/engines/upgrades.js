/** Changes that a new version of Pele might make to its markup, each with the assumption that it breaks. */
export const UPGRADES = {
  'an attribute before the class of each group': {
    change: (markup) => markup.replaceAll('<g class=', '<g data-kind="part" class='),
    breaks: 'its groups have their class first, and only attributes that we know',
  },
  'spaces in place of the commas in paths': {
    change: (markup) => markup.replace(/ d="[^"]*"/g, (path) => path.replaceAll(',', ' ')),
    breaks: 'the paths of its edges are absolute, with a comma inside each point',
  },
  'other names for its variables': {
    change: (markup) => markup.replaceAll('--_', '--inner-'),
    breaks: 'it paints with the variables that markup/names.ts lists',
  },
  'other names for its theme properties': {
    change: (markup) => markup.replaceAll('--pele-', '--diagram-'),
    breaks: 'it reads each theme property that we set',
  },
  'other names for its classes': {
    change: (markup) => markup.replace(/ class="[^"]*"/g, (classes) => classes.replaceAll('pele-', 'p-')),
    breaks: 'it writes each class that our code looks for',
  },
};
