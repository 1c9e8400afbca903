/** Keys of Pele's models whose strings are never drawn as a label. */
const NOT_A_LABEL = /^(?:\w*[sS]tyles?|styleClass|link|url|img|icon)$/;

/** Whether Pele's models hold ids under this key. */
export const holdsId = (key: string): boolean =>
  /^(?:id\d?|\w+Id|start|end|from|to|\w+Actor|actorKeys|parent|noteFor|class(?:es)?|cssClasses|nodes|src|dst|entity[AB])$/.test(
    key,
  );

/**
 * Rewrites every string of a parsed model that may be drawn, whatever the diagram's type. `replace` is told
 * the object that holds the string, and under which key. The keys of a `Map` count as `id`.
 */
export function replaceStrings(
  model: object,
  replace: (text: string, holder: object, key: string) => string,
): void {
  const seen = new Set<object>();
  function replaced(value: unknown, holder: object, key: string): unknown {
    if (typeof value === 'string') return NOT_A_LABEL.test(key) ? value : replace(value, holder, key);
    if (!value || typeof value !== 'object' || seen.has(value)) return value;
    seen.add(value);
    if (value instanceof Map) {
      const entries = [...value];
      value.clear();
      for (const [id, item] of entries) value.set(replaced(id, value, 'id'), replaced(item, value, key));
    } else {
      for (const [name, item] of Object.entries(value)) {
        const next = replaced(item, value, Array.isArray(value) ? key : name);
        if (next !== item) Object.assign(value, { [name]: next });
      }
    }
    return value;
  }
  replaced(model, model, '');
}
