/** Newer browsers decode base64 many times faster than a loop can. */
function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?: typeof bytesOf };
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The engine travels as gzipped base64, because a page opened from disk cannot fetch a file. */
export function unpackEngine(packedWasm: string): Promise<ArrayBuffer> {
  const packed = new Response(bytesOf(packedWasm)).body;
  const unpacked = packed?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}

export async function compileEngine(packedWasm: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpackEngine(packedWasm));
}
