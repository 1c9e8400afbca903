/** Keys of Pele's models whose strings are never drawn as a label. */
const NOT_A_LABEL = /^(?:\w*[sS]tyles?|styleClass|link|url|img|icon)$/;

/**
 * Rewrites every string of a parsed model that may be drawn, whatever the diagram's type. A node with no
 * label is drawn by its id, so ids are rewritten too: alike in every place, and so they still match.
 */
export function replaceStrings(model: object, replace: (text: string, holder: object) => string): void {
  const seen = new Set<object>();
  function replaced<T>(value: T, holder: object): T | string {
    if (typeof value === 'string') return replace(value, holder);
    if (!value || typeof value !== 'object' || seen.has(value)) return value;
    seen.add(value);
    if (value instanceof Map) {
      const entries = [...value].map((entry) => entry.map((each) => replaced(each, value)));
      value.clear();
      for (const [key, item] of entries) value.set(key, item);
    } else {
      for (const [key, item] of Object.entries(value)) {
        const next = NOT_A_LABEL.test(key) ? item : replaced(item, value);
        if (next !== item) Object.assign(value, { [key]: next });
      }
    }
    return value;
  }
  replaced(model, model);
}
