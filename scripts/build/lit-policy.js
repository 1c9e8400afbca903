import { resolve } from 'node:path';
import { normalizePath } from 'vite';

const POLICY = /\w+\.createPolicy\("lit-html",\{createHTML:\w+=>\w+\}\)/;
const TRUSTED = normalizePath(resolve('src/shared/dom/trusted.ts'));

/**
 * lit-html makes a Trusted Types policy as it loads. That throws, and stops the whole script, on a page whose
 * `trusted-types` list lacks the name, or whose own Lit or second copy of this script has taken it. The
 * bundled copy uses our policy instead, which all copies of the script share.
 *
 * @returns {import('vite').Plugin}
 */
export function litPolicy() {
  return {
    name: 'lit-policy',
    transform: {
      filter: { id: /\/lit-html\/lit-html\.js$/ },
      handler(code) {
        if (!POLICY.test(code))
          this.error('lit-html no longer makes its policy in the way that this plug-in expects.');
        const shared = code.replace(POLICY, '{createHTML:trusted}');
        return { code: `import { trusted } from ${JSON.stringify(TRUSTED)};${shared}`, map: null };
      },
    },
  };
}
