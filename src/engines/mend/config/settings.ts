/** Finds the config keys that Pele would ignore, so that they get a warning or go to Mermaid. */
import { HTML_LABELS, RANKED } from '../../../shared/diagram-types.js';
import type { MermaidConfig } from '../../../shared/settings.js';
import { isRecord } from '../../header.js';
import { unsupported, type FeatureKind, type Gap } from '../gaps.js';
import type { Mend, MendInput } from '../types.js';
import {
  HONOURED,
  HOUSEKEEPING,
  KNOWN_CURVE,
  OTHER_SECTIONS,
  OWN_LOOK,
  READ_ELSEWHERE,
  ROOT,
} from './keys.js';
import { lineOfKey } from './line.js';

const AUTO_WRAP = 'markdownAutoWrap';
/** The values of `look`, `layout` and `defaultRenderer` that ask for a plain, ranked drawing, which is what Pele makes. */
const USUAL_LOOK = /^(?:classic|dagre.*)$/;
const WRAP_KEY = /wrappingWidth|maxNodeWidth/;

const has = (list: string | undefined, key: string): boolean => !!list?.split(' ').includes(key);
const recordAt = (config: MermaidConfig, key: string): MermaidConfig =>
  isRecord(config[key]) ? config[key] : {};

function isHonoured(section: string, key: string, value: unknown, beside: MermaidConfig): boolean {
  if (key === 'gridLineStartPadding' && beside.topPadding == null) return false;
  if (key === 'curve' && !KNOWN_CURVE.test(String(value))) return false;
  if (key === 'highlightSlice' && value === 'hover') return false;
  return has(HONOURED[section], key);
}

/** `own` is the part of `values` that the diagram itself says. `prefix` is the path to nested values. */
function gapsIn(
  input: MendInput,
  section: string,
  values: MermaidConfig,
  own: MermaidConfig,
  prefix = '',
  writtenIn = section,
): Gap[] {
  return Object.entries(values).flatMap(([name, value]): Gap[] => {
    const key = prefix + name;
    if (value == null || has(READ_ELSEWHERE, key) || has(HOUSEKEEPING, key)) return [];
    const kind = has(OWN_LOOK, key)
      ? ((key === 'defaultRenderer' ? 'layout' : key) as FeatureKind)
      : 'setting';
    // A site's config never sends a diagram to Mermaid. The site can set `engine` for that.
    if (kind !== 'setting' && own[key] != null)
      return [unsupported(kind, `its own ${key}`, lineOfKey(input, key), true)];
    if (kind !== 'setting' && USUAL_LOOK.test(String(value))) return [];
    if (section ? isHonoured(section, key, value, values) : has(ROOT, key)) return [];
    if (section && isRecord(value)) return gapsIn(input, section, value, {}, `${key}.`, writtenIn);
    const setting = `${writtenIn && `${writtenIn}.`}${key}${kind === 'layout' ? `: ${value}` : ''}`;
    return [unsupported(kind, `the setting ${setting}`, lineOfKey(input, key))];
  });
}

/** Mermaid lays these types out with the flowchart's settings, where they have none of their own. */
const borrowsFromFlowchart = ({ type, section }: MendInput): boolean =>
  section !== 'flowchart' &&
  (type.is(RANKED) || /^(?:swimlane|agentflow|kanban|requirement|block|usecase)$/.test(section));

const settings: Mend = {
  name: 'settings',

  gaps(input) {
    const { config, own, section } = input;
    const isSection = (key: string): boolean => Object.hasOwn(HONOURED, key) || has(OTHER_SECTIONS, key);
    const root = Object.fromEntries(Object.entries(config).filter(([key]) => !isSection(key)));
    const borrowed = borrowsFromFlowchart(input) ? recordAt(own, 'flowchart') : {};
    const wrapsAnyway =
      config.markdownAutoWrap === false &&
      input.type.is(HTML_LABELS) &&
      !WRAP_KEY.test(HONOURED[section] ?? '');
    return [
      ...(wrapsAnyway
        ? [unsupported('setting', `the setting ${AUTO_WRAP}`, lineOfKey(input, AUTO_WRAP), AUTO_WRAP in own)]
        : []),
      ...gapsIn(input, '', root, own),
      ...gapsIn(input, section, recordAt(config, section), recordAt(own, section)),
      ...gapsIn(input, section, borrowed, borrowed, '', 'flowchart'),
    ];
  },

  config(input) {
    const { config, section } = input;
    const said = {
      ...(borrowsFromFlowchart(input) && recordAt(config, 'flowchart')),
      ...(config.markdownAutoWrap === false && { wrappingWidth: 2000, maxNodeWidth: 2000 }),
    };
    return Object.keys(said).length ? { [section]: { ...said, ...recordAt(config, section) } } : undefined;
  },
};

export default settings;
