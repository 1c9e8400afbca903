#!/usr/bin/env node
import module from 'node:module';

// Node 22 and later can keep compiled code between runs, if told before that code is imported.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();

// Files are written synchronously, so a signal that waits for the event loop never interrupts one.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`mermaid-diagram: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? undefined : 1);
});

const { main } = await import('./main.js');
process.exitCode = await main(process.argv.slice(2));
