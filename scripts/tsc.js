/**
 * The native TypeScript compiler, which takes a tenth of the time. TypeScript 6 is installed beside it
 * for ESLint and the documentation's generator, which need its API, so the name `tsc` may be either.
 */
export const TSC = 'node_modules/typescript-7/bin/tsc';
