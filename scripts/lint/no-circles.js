import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const onDisk = new Map();

/** The project's own files that a text imports, each with the place where it does. */
function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ pos, target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')) }))
    .filter(({ target }) => existsSync(target));
}

/** The files on a way from `file` to `goal`, if there is one. */
function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  if (!onDisk.has(file)) onDisk.set(file, importsOf(file, readFileSync(file, 'utf8')));
  for (const { target } of onDisk.get(file)) {
    const way = wayTo(goal, target, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

/** Refuses a circle of imports. The published rules for this pass over `import type`. */
export const noCircles = {
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, pos } of importsOf(filename, sourceCode.text)) {
        const way = wayTo(filename, target, seen)?.map((file) => relative(cwd, file));
        if (way)
          report({ loc: sourceCode.getLocFromIndex(pos), message: `Import circle: ${way.join(' → ')}` });
      }
    },
  }),
};
