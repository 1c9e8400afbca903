import { lazy } from '../../shared/async/load.js';

const loadYamlReader = lazy(() => import('../pele/yaml-reader.js'));

/** Front matter is YAML, and so are the options in `@{ }`. */
export const loadYamlFor = async (text: string): Promise<unknown> =>
  /^\s*[-—]|@\{/.test(text) && loadYamlReader();
