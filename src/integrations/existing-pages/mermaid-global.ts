import { configure } from '../../element/configure.js';
import type { IconPack, Loader, MermaidConfig } from '../../shared/settings.js';
import { enhance } from './enhance.js';

interface RunOptions {
  querySelector?: string;
  nodes?: ArrayLike<Element>;
  postRenderCallback?: (id: string) => unknown;
}

type NamedPack = { name: string } & ({ loader: Loader<IconPack> } | { icons: IconPack });

/** The themes that sites pick to match their light and dark modes, which the element follows by itself. */
const PLAIN_THEME = /^(default|dark|neutral)$/;
const OWN_LOOK = ['theme', 'themeVariables', 'themeCSS', 'look', 'layout'];

function initialize(options: MermaidConfig = {}): void {
  const config = { ...options };
  delete config.startOnLoad;
  if (PLAIN_THEME.test(`${config.theme}`)) delete config.theme;
  configure({ mermaid: { config }, engine: OWN_LOOK.some((key) => config[key]) ? 'mermaid' : undefined });
}

async function run({
  querySelector = '.mermaid',
  nodes,
  postRenderCallback,
}: RunOptions = {}): Promise<void> {
  const diagrams = Array.from(nodes ?? document.querySelectorAll(querySelector)).flatMap((node) =>
    node.matches('mermaid-diagram')
      ? (node as HTMLElementTagNameMap['mermaid-diagram'])
      : enhance(node, { selector: ':scope', observe: false }),
  );
  await Promise.all(diagrams.map((diagram) => diagram.draw().then(() => postRenderCallback?.(diagram.id))));
}

async function render(_id: string, text: string): Promise<{ svg: string; bindFunctions(): void }> {
  const diagram = Object.assign(document.createElement('mermaid-diagram'), { source: text, hidden: true });
  // In the page, for its theme and font.
  document.body.append(diagram);
  try {
    const file = await diagram.toBlob({ format: 'svg', background: 'transparent', source: false });
    return { svg: (await file.text()).replace(/^<\?xml.*\s*/, ''), bindFunctions() {} };
  } finally {
    diagram.remove();
  }
}

/** Answers the calls that pages make to Mermaid's own script, so that swapping the script tag is enough. */
export const mermaid = {
  initialize,
  run,
  render,
  init(config?: MermaidConfig, nodes?: string | Element | ArrayLike<Element>): Promise<void> {
    if (config) initialize(config);
    if (typeof nodes === 'string') return run({ querySelector: nodes });
    return run({ nodes: nodes instanceof Element ? [nodes] : nodes });
  },
  contentLoaded: (): void => void run(),
  registerIconPacks(packs: NamedPack[]): void {
    for (const pack of packs)
      configure({ icons: { [pack.name]: 'loader' in pack ? pack.loader : async () => pack.icons } });
  },
  async registerExternalDiagrams(diagrams: object[]): Promise<void> {
    configure({ mermaid: { plugins: diagrams.map((diagram) => async () => diagram) } });
  },
  mermaidAPI: { initialize },
};
