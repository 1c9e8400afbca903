import { html, nothing, type TemplateResult } from 'lit';
import { css } from '../../shared/sheets.js';
import type { Control } from '../../shared/types.js';
import type { ExportController } from '../controls/export-controller.js';
import type { StepsController } from '../controls/steps-controller.js';
import { t, type strings } from './strings.js';
import type { ViewerController } from '../controls/viewer-controller.js';

/** What the toolbar shows and acts on. */
interface Controls {
  viewer: ViewerController;
  exporter: ExportController;
  steps: StepsController;
  notice: { text: string };
}

type Action = [name: keyof typeof strings, control: Control, path: string, run: () => unknown, key?: string];

/** With more actions than this, the rare ones move into a menu. */
const MOST_BUTTONS = 7;
const LENS = 'M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0m11.3 4.8L20 20';
const DOWN = 'M12 15v6m-3-3 3 3 3-3';

/** A stroked path on a grid of 24. */
function icon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;
}

function actionsOf({ viewer, exporter }: Controls): Action[] {
  const all: Action[] = [
    ['find', 'find', LENS, () => viewer.press('/'), '/'],
    ['zoomOut', 'zoom', 'M6 12h12', () => viewer.press('-'), '-'],
    ['zoomIn', 'zoom', 'M6 12h12M12 6v12', () => viewer.press('+'), 'Plus'],
    ['resetView', 'zoom', 'M5.5 15a7 7 0 1 0 .8-6.5M5 4.5V9h4.5', () => viewer.press('0'), '0'],
    [
      viewer.fullscreen ? 'closeFullscreen' : 'openFullscreen',
      'fullscreen',
      viewer.fullscreen ? 'M5 9h4V5m6 0v4h4m0 6h-4v4m-6 0v-4H5' : 'M5 9V5h4m6 0h4v4m0 6v4h-4m-6 0H5v-4',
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
  return all.filter(([name, control]) => viewer.shell.allows(control) || name === 'closeFullscreen');
}

function buttons(actions: Action[], viewer: ViewerController): TemplateResult {
  const rare = actions.filter(
    ([, control]) =>
      actions.length > MOST_BUTTONS &&
      /copy|source|find/.test(control) &&
      !(control === 'find' && viewer.fullscreen),
  );
  const [first] = actions.find((action) => !rare.includes(action))!;
  const button = (
    name: Action[0],
    path: string,
    run: (event: Event) => unknown,
    key?: string,
  ): TemplateResult =>
    html`<button
      part="button"
      type="button"
      name=${name}
      title=${t(name)}
      aria-label=${t(name)}
      aria-keyshortcuts=${key ?? nothing}
      aria-haspopup=${name === 'more' ? 'menu' : nothing}
      aria-expanded=${name === 'more' ? 'false' : nothing}
      tabindex=${name === first ? 0 : -1}
      @click=${run}
    >
      ${icon(path)}
    </button>`;
  const toggleMenu = ({ currentTarget }: Event): void =>
    viewer.use((it) =>
      it.menu.toggle(
        currentTarget as HTMLElement,
        rare.map(([name, , path, run, key]) => ({ label: t(name), path, run, key })),
      ),
    );
  // Each action keeps its place in the list, and so its button and the focus, as others come and go.
  return html`<div part="toolbar" role="toolbar" aria-label=${t('toolbar')}>
    ${actions.map((action) => (rare.includes(action) ? nothing : button(action[0], action[2], action[3], action[4])))}
    ${rare[0] ? button('more', 'M5 12h1v.5H5zm6.5 0h1v.5h-1zm6.5 0h1v.5h-1z', toggleMenu) : nothing}
  </div>`;
}

/** What the row above the drawing holds. */
export function toolbar(parts: Controls): TemplateResult {
  const actions = actionsOf(parts);
  return html`
    ${parts.steps.render()}
    <div class="seek"></div>
    ${actions[0] && parts.viewer.shell.drawing ? buttons(actions, parts.viewer) : nothing}
    <span class="notice" role="status">${parts.notice.text}</span>
  `;
}

export const toolbarStyles = css`
  div.seek {
    display: contents;
  }
  [part='toolbar'] {
    display: flex;
    min-width: 0;
    margin-inline-start: auto;
  }
  :is(div.bar, div.panels) button {
    display: grid;
    place-content: center;
    width: var(--_target);
    min-width: 24px;
    height: var(--_target);
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  button svg {
    width: 20px;
    height: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  div.bar [aria-disabled='true'] {
    opacity: 0.4;
  }
  span.notice:not(:empty) {
    position: absolute;
    z-index: 1;
    top: 100%;
    inset-inline-end: 0;
    pointer-events: none;
  }
  span.notice:not(:empty),
  :is(div.hint, figure) > .pill {
    padding: 6px 12px;
    border-radius: var(--_radius);
    outline: 1px solid transparent;
    background: var(--_fg);
    color: var(--_bg);
    font-size: 13px;
  }
  @media print {
    div.bar,
    div.panels {
      display: none;
    }
  }
`;
