import type { LitElement } from 'lit';
import type { MermaidDiagram } from '../../index.js';

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Own = Omit<MermaidDiagram, keyof LitElement>;

/** The element's own properties that can be set. */
type Settable = {
  [Key in keyof Own]: Own[Key] extends (...args: never[]) => unknown
    ? never
    : IsSame<Pick<Own, Key>, Readonly<Pick<Own, Key>>> extends true
      ? never
      : Key;
}[keyof Own];

/** What a template can set on the tag. It is derived from the class, so the two cannot differ. */
export type DiagramProps = { [Key in Settable]?: MermaidDiagram[Key] | undefined } & {
  'caption-position'?: MermaidDiagram['captionPosition'] | undefined;
  'keep-direction'?: MermaidDiagram['keepDirection'] | '' | undefined;
};

/** A listener for each event, under the name that a framework gives it. */
export type Listeners<Events, Prefix extends string> = {
  [Name in keyof Events & string as `${Prefix}${Name}`]?: ((event: Events[Name]) => void) | undefined;
};
