import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(import.meta.resolve('mermaid/dist/mermaid.min.js'));

/** For each text, the first line of what Mermaid 12's own script says against it, or null if it parses. */
export async function mermaidsErrors(page, texts) {
  await page.addScriptTag({ path: SCRIPT });
  return page.evaluate(async (texts) => {
    const errors = [];
    for (const text of texts) {
      errors.push(
        await window.mermaid.parse(text).then(
          () => null,
          ({ message }) => message.split('\n')[0],
        ),
      );
    }
    return errors;
  }, texts);
}
