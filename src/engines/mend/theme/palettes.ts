/** The colours of Mermaid's named themes. `npm run parity` holds them against Mermaid's own. */

/** The variables that each theme states. The rest derive from these. */
const NAMES =
  'primaryColor secondaryColor tertiaryColor mainBkg nodeBorder textColor nodeTextColor lineColor clusterBkg clusterBorder titleColor edgeLabelBackground noteBkgColor noteBorderColor noteTextColor actorBorder actorTextColor actorLineColor signalColor activationBkgColor activationBorderColor taskBkgColor taskBorderColor taskTextColor critBkgColor critBorderColor todayLineColor'.split(
    ' ',
  );

/** A series' colours, by the stem of its variables. */
type Series = Record<'pie' | 'git' | 'cScale' | 'plot', string>;

const everywhere = (colors: string): Series => ({ pie: colors, git: colors, cScale: colors, plot: colors });
const BRIGHT = everywhere('f4a8ff 46ecd5 ffb86a dab2ff 7bf1a8 c4b4ff ffa2a2 ffdf20');
const COOL = everywhere('7373f8 9b9bbf f9f986 73b5f8 73f8f8 73f8b5 f873f8 f87373');
const REDUX =
  'ccc ccc fff fff 28253d 28253d 28253d 000 f9f9fb bdbccc 000 ccc fff5ad facc15 28253d 28253d 28253d 28253d 28253d ccc b3b3b3 ececfe 171717 28253d f00 f88 f00';
const REDUX_DARK =
  '1f2020 474949 201f1f 111113 fff ccc e0dfdf ccc 1e1a2e bdbccc dfe0e0 474949 fef9c3 facc15 28253d fff e0dfdf fff fff 474949 2e3030 1f2020 ccc ccc f00 f88 f00';

const THEMES: Record<string, [colors: string, series: Series]> = {
  default: [
    'ececff ffffde f9ffec ececff 9370db 333 333 333 ffffde aa3 333 e8e8e8cc fff5ad aa3 000 9370db 000 9370db 333 f4f4f4 666 8a90dd 534fbc fff f00 f88 f00',
    {
      pie: 'ececff ffffde b5ff20 b9b9ff ffff45 d7ff86 ff86ff 20ffff',
      git: '0000ec dede00 9dec00 0076ec 00ecec 00ec76 ec00ec ec0000',
      cScale: '8686ff ffff78 d7ff86 c286ff ff86ff ff86c2 ff8686 ffc286',
      plot: 'ececff 8493a6 ffc3a0 dcdde1 b8e994 d1a36f c3cde6 ffb6c1',
    },
  ],
  base: [
    'fff4dd f4ddff f6f9ff fff4dd edb 333 333 0b0b0b f6f9ff cfdbf3 090600 f4ddff fff5ad e4db95 333 edb 333 edb 333 f4ddff e3aaff fff4dd edb 333 f00 f88 f00',
    {
      pie: 'fff4dd f4ddff f6f9ff ffe3aa e3aaff c3d7ff c5ffaa ffaac5',
      git: 'ffcb5d cb5dff 77a3ff ff7a5d ff5d92 ff5de3 92ff5d 5dffcb',
      cScale: 'ffcb5d cb5dff 77a3ff e3ff5d 92ff5d 5dff7a 5dffcb 5de3ff',
      plot: 'fff4dd ffd8b1 ffa07a eceff1 d6dbdf c3e0a8 ffb6a4 ffd74d',
    },
  ],
  dark: [
    '1f2020 474949 201f1f 1f2020 ccc ccc ccc d3d3d3 474949 ffffff40 f9fffe 585858 474949 2f2f2f b8b6b6 ccc d3d3d3 ccc d3d3d3 474949 ccc 595c5c fff e2dcd6 e83737 e83737 db5757',
    {
      pie: '0b0000 4d1037 3f5258 4f2f1b 6e0a0a 3b0048 995a01 154706',
      git: '797d7d a12273 6a8993 9b5c35 cb1313 65007b cc7801 31a50e',
      cScale: '1f2020 0b0000 4d1037 3f5258 4f2f1b 6e0a0a 3b0048 995a01',
      plot: '3498db 2ecc71 e74c3c f1c40f bdc3c7 fff 34495e 9b59b6',
    },
  ],
  forest: [
    'cde498 cdffb2 e1efc0 cde498 13540c 000 000 000 cdffb2 6eaa49 333 e8e8e8 fff5ad 6eaa49 000 a6cf47 000 a6cf47 333 f4f4f4 666 487e3a 13540c fff f00 f88 f00',
    {
      pie: 'cde498 cdffb2 e1efc0 8cb42f 6aff19 33b42f 70d990 d99070',
      git: '9bc834 7aff32 b0d45b c8ab34 c86134 c83452 34c861 349bc8',
      cScale: 'b9d970 acff7f cde498 84d970 70d990 70d9c5 70b9d9 7084d9',
      plot: 'cde498 ff6b6b a0d2db d7bde2 f0f0f0 ffc3a0 7fd8be ff9a8b',
    },
  ],
  neutral: [
    'eee fcfcfc eee eee 999 000 000 666 fcfcfc 707070 333 fff 666 999 fff d4d4d4 333 d4d4d4 333 f4f4f4 666 707070 575757 fff d42 b1361b d42',
    {
      pie: 'f4f4f4 555 bbb 777 999 ddd fff ddd',
      git: 'b4b4b4 555 bbb 777 999 ddd fff ddd',
      cScale: '555 f4f4f4 555 bbb 777 999 ddd fff',
      plot: 'eee 6bb8e4 8acb88 c7acd6 e8dcc2 ffb2a8 fff380 7e8d91',
    },
  ],
  neo: [
    'ccc ccc fff fff 000 333 333 000 fff e5e5e5 000 ccc fff5ad e4db95 333 b3b3b3 333 b3b3b3 333 ccc b3b3b3 ececfe b3b3b3 333 f00 f88 f00',
    COOL,
  ],
  // These themes get our series colours, because Mermaid's are nearly black in their dark variants.
  'neo-dark': [
    '1f2020 474949 201f1f 2a2020 ccc ccc e0dfdf ccc 201f1f 060606 dfe0e0 474949 fff5ad e4db95 333 ccc e0dfdf ccc ccc 474949 2e3030 1f2020 ccc ccc f00 f88 f00',
    BRIGHT,
  ],
  redux: [REDUX, COOL],
  'redux-dark': [REDUX_DARK, BRIGHT],
  'redux-color': [REDUX, BRIGHT],
  'redux-dark-color': [REDUX_DARK, BRIGHT],
};

export const isTheme = (name: unknown): name is string => Object.hasOwn(THEMES, String(name));

/** A theme's colours by the name of their variable. */
export function paletteOf(theme: string): Record<string, string> {
  const [colors, series] = THEMES[theme]!;
  const named = (list: string, name: (i: number) => string): [string, string][] =>
    list.split(' ').map((hex, i) => [name(i), `#${hex}`]);
  return Object.fromEntries([
    ...named(colors, (i) => NAMES[i]!),
    ...Object.entries(series).flatMap(([stem, list]) =>
      named(list, (i) => stem + (stem === 'pie' ? i + 1 : i)),
    ),
  ]);
}
