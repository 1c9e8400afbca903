import 'mermaid-diagram/svelte';
import 'mermaid-diagram/vue';
import type { SvelteHTMLElements } from 'svelte/elements';
import type { GlobalComponents } from 'vue';

type VueProps = InstanceType<GlobalComponents['mermaid-diagram']>['$props'];
type SvelteProps = SvelteHTMLElements['mermaid-diagram'];

export const vue: VueProps = { source: 'pie', class: 'wide', onMermaidNodeClick: (event) => event.detail.id };
export const svelte: SvelteProps = { fit: 'fill', 'onmermaid-view': (event) => event.detail.zoom };

// @ts-expect-error Not an engine.
export const badVue: VueProps = { engine: 'dot' };
// @ts-expect-error Not an engine.
export const badSvelte: SvelteProps = { engine: 'dot' };
