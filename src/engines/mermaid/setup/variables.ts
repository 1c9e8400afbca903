import { mix, parseColor, toHex } from '../../../shared/color.js';
import type { Theme } from '../../../shared/types.js';

const all = (names: string, value: string): Record<string, string> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));

/** The theme as variables of Mermaid's `base` theme. What is not named here, Mermaid derives. */
export function themeVariables({ colors, scheme, font, radius }: Theme): Record<string, unknown> {
  const { bg, fg, accent, line, muted, surface, border, series } = colors;
  const tint = (color: string, amount: number): string =>
    toHex(mix(parseColor(bg)!, parseColor(color)!, amount));
  // After the last series colour, the colours repeat in another shade.
  const hue = (i: number): string =>
    i < series.length
      ? series[i]!
      : toHex(mix(parseColor(series[(i + 1) % series.length]!)!, parseColor(fg)!, 0.5));
  const wash = (i: number): string => tint(hue(i), 0.24);
  const run = (
    prefix: string,
    first: number,
    count: number,
    color: (i: number) => string,
  ): Record<string, string> =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [prefix + (first + i), color(i)]));
  const faint = tint(fg, 0.03);
  const rule = tint(fg, 0.16);
  const alarm = scheme === 'dark' ? '#f47067' : '#cf222e';

  return {
    darkMode: scheme === 'dark',
    fontFamily: font,
    radius,
    useGradient: false,
    dropShadow: 'none',
    ...all(
      'background edgeLabelBackground relationLabelBackground labelBackgroundColor altSectionBkgColor sequenceNumberColor rowOdd attributeBackgroundColorOdd pieStrokeColor pieSectionTextColor branchLabelColor',
      bg,
    ),
    ...all('primaryColor rowEven attributeBackgroundColorEven emUiFill commitLabelBackground', surface),
    ...all('tertiaryColor emSwimlaneBackgroundOdd', faint),
    ...all('secondaryColor noteBkgColor excludeBkgColor doneTaskBkgColor', tint(fg, 0.1)),
    ...all('primaryTextColor secondaryTextColor tertiaryTextColor noteTextColor stateLabelColor', fg),
    ...all(
      'primaryBorderColor secondaryBorderColor tertiaryBorderColor noteBorderColor activationBorderColor doneTaskBorderColor archGroupBorderColor emUiStroke',
      border,
    ),
    ...all('lineColor arrowheadColor signalColor archEdgeColor archEdgeArrowColor', line),
    ...all('gridColor emSwimlaneBackgroundStroke', rule),
    ...all(
      'taskBorderColor activeTaskBorderColor vertLineColor taskTextClickableColor quadrantPointFill',
      accent,
    ),
    ...all('critBorderColor todayLineColor', alarm),
    ...all('sectionBkgColor sectionBkgColor2', tint(fg, 0.2)),
    taskBkgColor: wash(0),
    activeTaskBkgColor: tint(accent, 0.42),
    critBkgColor: tint(alarm, 0.3),
    emCommandFill: wash(0),
    emEventFill: wash(1),
    emReadModelFill: wash(2),
    emProcessorFill: wash(4),
    archEdgeWidth: '1.5',
    archGroupBorderWidth: '1px',
    pieOpacity: '1',
    pieOuterStrokeWidth: '0',
    ...run('cScale', 0, 12, wash),
    ...run('cScaleInv', 0, 12, hue),
    ...run('cScalePeer', 0, 12, hue),
    ...run('fillType', 0, 8, wash),
    ...run('pie', 1, 12, hue),
    ...run('venn', 1, 8, hue),
    ...run('git', 0, 8, hue),
    ...run('gitInv', 0, 8, () => fg),
    xyChart: {
      plotColorPalette: series.join(),
      xAxisLineColor: line,
      yAxisLineColor: line,
      xAxisTickColor: line,
      yAxisTickColor: line,
    },
    radar: { graticuleColor: muted, graticuleOpacity: 0.12, axisStrokeWidth: 1, curveOpacity: 0.2 },
    cynefin: {
      complexBg: wash(2),
      complicatedBg: wash(0),
      chaoticBg: wash(3),
      clearBg: wash(5),
      confusionBg: wash(4),
      cliffColor: alarm,
    },
    packet: {
      ...all('startByteColor endByteColor', muted),
      ...all('labelColor titleColor', fg),
      blockStrokeColor: border,
      blockFillColor: surface,
    },
    treeView: { labelColor: fg, lineColor: line, iconColor: muted, descriptionColor: muted },
  };
}

/** Radar curves take the same variables as mindmap branches, but need the full colour. */
export function radarVariables({ colors }: Theme): Record<string, string> {
  return Object.fromEntries(colors.series.map((color, i) => [`cScale${i}`, color]));
}
