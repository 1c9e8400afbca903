/** Types for the tag in Vue's templates. Import it once; it has no code. */
import type { HTMLAttributes, PublicProps } from 'vue';
import type { MermaidDiagram, MermaidEventMap } from '../../index.js';
import type { DiagramProps, Listeners } from './props.js';

type Pascal<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Name>;
type Events = { [Name in keyof MermaidEventMap as Pascal<Name>]: MermaidEventMap[Name] };

declare module 'vue' {
  interface GlobalComponents {
    'mermaid-diagram': new () => MermaidDiagram & {
      $props: HTMLAttributes & PublicProps & DiagramProps & Listeners<Events, 'on'>;
    };
  }
}
