/** What commit b331acd released and wrote is in stored/, and what 70034a7 added in stored/70034a7/. None of it is ever written anew. */
import { readFileSync } from 'node:fs';

export const storedBytes = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url));
export const stored = (name) => String(storedBytes(name));

export const NAMES = JSON.parse(stored('names.json'));
/** The diagram in each of the stored forms. */
export const SOURCE = stored('source.mmd');
