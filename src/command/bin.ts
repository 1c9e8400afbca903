#!/usr/bin/env node
import module from 'node:module';

// Node 22 and later can keep compiled code between runs, if told before that code is imported.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`mermaid-diagram: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? undefined : 1);
});

process.exitCode =
  process.pid === 1
    ? await (await import('./signals.js')).runAsChild()
    : await (await import('./main.js')).main(process.argv.slice(2));
