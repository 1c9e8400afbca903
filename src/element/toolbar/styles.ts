import { css } from '../../shared/dom/sheets.js';

export const barStyles = css`
  div.bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    position: relative;
    box-sizing: border-box;
    /* What it holds has no say in the element's width. */
    width: 0;
    min-width: 100%;
    color: var(--_muted);
    font-size: calc(1em * var(--_unit));
  }
  div.seek {
    display: contents;
  }
  [part='toolbar'] {
    display: flex;
    /* It shrinks rather than wraps, as the row must keep its height. */
    flex: 9999 1 0;
    min-width: 0;
    max-width: max-content;
    margin-inline-start: auto;
  }
  /* It has its width before it has all its buttons, so that nothing moves. */
  [part='toolbar'][data-reserved] {
    justify-content: flex-end;
    max-width: calc(var(--_target) * 7);
  }
  [part='toolbar'][data-reserved='8'] {
    max-width: calc(var(--_target) * 8);
  }
  div.seek:not(:empty) ~ [part='toolbar'] {
    flex-basis: auto;
  }
  div.seek:not(:empty) ~ div.note {
    display: none;
  }
  /* Unseen buttons keep their place, and stay within reach of a keyboard and a screen reader. */
  div.bar[data-quiet] {
    --_unneeded: 0;
    --_needed: var(--_resting, 1);
  }
  figure:focus-within > div.bar[data-quiet] {
    --_unneeded: 1;
    --_needed: 1;
  }
  @media (hover: hover) {
    figure:hover > div.bar[data-quiet] {
      --_unneeded: 1;
      --_needed: 1;
    }
  }
  [part='toolbar'] > button {
    opacity: var(--_unneeded, 1);
  }
  [part='toolbar'] > [name='more'],
  div.note {
    opacity: var(--_needed, 1);
  }
  @media (prefers-reduced-motion: no-preference) {
    [part='toolbar'] > button {
      transition: opacity 0.12s;
    }
  }
  /* The note takes what the buttons leave, and while they are unseen, their place too. */
  div.note {
    flex: 1 1 0;
    position: relative;
    z-index: 1;
    height: var(--_target);
  }
  div.bar div.note > * {
    display: flex;
    flex-wrap: wrap;
    place-content: start;
    align-items: center;
    position: absolute;
    width: max-content;
    min-width: 0;
    max-width: calc(100% + (1 - var(--_unneeded, 1)) * var(--_target) * 5);
    height: 100%;
    overflow: hidden;
    font: inherit;
    font-size: 0.8125em;
    line-height: var(--_target);
    white-space: nowrap;
  }
  div.note svg + span {
    padding-inline-end: 8px;
  }
  div.note kbd {
    display: none;
    margin-inline-end: 8px;
    padding: 0 4px;
    border: 1px solid var(--_rule);
    border-radius: 4px;
    font: inherit;
    line-height: 1.3;
  }
  figure:has(div.stage:focus-visible) div.note kbd {
    display: block;
  }
  :is(div.bar, div.panels) button {
    display: grid;
    place-content: center;
    width: var(--_target);
    min-width: calc(24px * var(--_unit));
    height: var(--_target);
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  button svg,
  div.note svg {
    width: calc(20px * var(--_unit));
    height: calc(20px * var(--_unit));
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  div.note svg {
    flex: none;
    width: calc(16px * var(--_unit));
    height: 100%;
    padding: 0 5px 0 6px;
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
  span.notice[data-unseen] {
    max-width: 0;
    overflow: hidden;
    opacity: 0;
  }
  span.notice:not(:empty),
  :is(div.hint, figure) > .pill {
    padding: 6px 12px;
    border-radius: var(--_radius);
    outline: 1px solid transparent;
    background: var(--_fg);
    color: var(--_bg);
    font-size: 0.8125em;
  }
  @media print {
    div.bar,
    div.panels {
      display: none;
    }
  }
`;
