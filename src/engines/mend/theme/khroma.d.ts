/** The package's own declarations import without file extensions, which `NodeNext` cannot follow. */
declare module 'khroma' {
  export function adjust(color: string, change: { h?: number; s?: number; l?: number }): string;
  export function invert(color: string): string;
  export function toHex(color: string): string;
}
