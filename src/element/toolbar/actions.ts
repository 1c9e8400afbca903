import { TEXT_FORM, typeOf } from '../../shared/diagram-types.js';
import type { Control } from '../../shared/types.js';
import { CROSS } from '../../viewer/dom/index.js';
import type { ExportController } from '../controls/export-controller.js';
import type { ViewerController } from '../controls/viewer-controller.js';
import type { strings } from './strings.js';

/** `path` is its icon, stroked on a grid of 24. */
export type Action = [
  name: keyof typeof strings,
  control: Control,
  path: string,
  run: (event?: Event) => unknown,
  key?: string,
];

export const LENS = 'M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0m11.3 4.8L20 20';
const DOWN = 'M12 15v6m-3-3 3 3 3-3';
const FOLD = { foldAll: 'm8 4 4 4 4-4M5 12h14M8 20l4-4 4 4', unfoldAll: 'm8 8 4-4 4 4M5 12h14M8 16l4 4 4-4' };

/** What the toolbar and its menu offer now, in order. */
export function actionsOf(
  viewer: ViewerController,
  exporter: ExportController,
  fold?: keyof typeof FOLD,
): Action[] {
  const folding: Action[] = fold
    ? [[fold, 'fold', FOLD[fold], () => viewer.use(({ nodes }) => nodes.folding.setAll(fold === 'foldAll'))]]
    : [];
  const all: Action[] = [
    // First, so that no other button moves when this one turns out to be needed.
    ...folding,
    ['find', 'find', LENS, () => viewer.press('/'), '/'],
    ['zoomOut', 'zoom', 'M6 12h12', () => viewer.press('-'), '-'],
    ['zoomIn', 'zoom', 'M6 12h12M12 6v12', () => viewer.press('+'), 'Plus'],
    ['resetView', 'zoom', 'M5.5 15a7 7 0 1 0 .8-6.5M5 4.5V9h4.5', () => viewer.press('0'), '0'],
    [
      viewer.fullscreen ? 'closeFullscreen' : 'openFullscreen',
      'fullscreen',
      viewer.fullscreen ? CROSS : 'M5 9V5h4m6 0h4v4m0 6v4h-4m-6 0H5v-4',
      () => viewer.press('f'),
      'F',
    ],
    [
      'downloadPng',
      'png',
      `M1 12V4h2a2 2 0 0 1 0 5H1m8 3V4l5 8V4m9 1a3.5 4 0 1 0 0 6V8.5h-2${DOWN}`,
      () => exporter.act('png'),
    ],
    [
      'downloadSvg',
      'svg',
      `M5.5 4.5C1 2.5-1 7 3.5 8s2 5.5-2.5 3.5M9 4l2.7 8 2.7-8M23 5a3.5 4 0 1 0 0 6V8.5h-2${DOWN}`,
      () => exporter.act('svg'),
    ],
    ['copyImage', 'copy', 'M9 9h11v11H9zm6-4V4H4v11h1', () => exporter.act('copy')],
    ['viewSource', 'source', 'm8 7-5 5 5 5m8-10 5 5-5 5', () => viewer.use((it) => it.source.toggle())],
    ['saveSource', 'source', 'M12 4v11m-4-4 4 4 4-4M5 20h14', () => exporter.act('save-source')],
  ];
  // A page can open fullscreen without the control, and a phone has no Escape key.
  return all.filter(([name, control]) => viewer.shell.services.allows(control) || name === 'closeFullscreen');
}

/** A menu's actions, with those that are offered only where there is a menu anyway. */
export function withExtras(menu: Action[], exporter: ExportController): Action[] {
  const hasText = typeOf(exporter.shell.drawing!.type).is(TEXT_FORM);
  const copyText: Action = ['copyText', 'copy', 'M4 6h16M4 12h16M4 18h10', () => exporter.copyText()];
  return menu.flatMap((action) => (hasText && action[0] === 'copyImage' ? [action, copyText] : [action]));
}
