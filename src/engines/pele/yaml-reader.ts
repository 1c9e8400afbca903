/**
 * Importing this makes sure that Pele can read YAML. Pele as published always can, so there is nothing to do.
 * The builds for browsers take its reader out, and put it here: see `scripts/build/lighter-pele.js`.
 */
export {};
