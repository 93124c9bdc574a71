// Wasm travels gzipped and in base64, because a page opened from disk cannot fetch a file.

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function unpackWasm(packed: string): Promise<ArrayBuffer> {
  const bytes = new Response(fromBase64(packed)).body;
  return new Response(bytes?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function compileWasm(packed: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpackWasm(packed));
}
