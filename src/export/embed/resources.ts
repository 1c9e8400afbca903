import type { Context } from '../../shared/context.js';

/** Fetches something that the page has shown already, so the cache is asked first. */
export async function fetchResource(url: string, { settings }: Context): Promise<Response> {
  const signal = AbortSignal.timeout(settings.limits.srcTimeout);
  const response = await fetch(url, { cache: 'force-cache', signal });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

export function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Decoded by hand, because fetching a `data:` URL must be allowed by `connect-src`. */
export function fromDataUrl(url: string): Blob {
  const [, type, parameters, data] = /^data:([^;,]*)([^,]*),(.*)$/is.exec(url)!;
  const escaped = data!.replace(/[^\0-\x7f]+/g, encodeURIComponent);
  const binary = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const bytes = /;base64$/i.test(parameters!) ? atob(binary) : binary;
  return new Blob([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))], { type });
}

export async function readResource(url: string, context: Context): Promise<Blob> {
  return /^data:/i.test(url) ? fromDataUrl(url) : (await fetchResource(url, context)).blob();
}
