/** Newer browsers decode base64 many times faster than a loop can. */
function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?: typeof bytesOf };
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function gunzipped(bytes: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  const unpacked = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}

/** The engine travels as gzipped base64, because a page opened from disk cannot fetch a file. */
export const unpackEngine = (packedWasm: string): Promise<ArrayBuffer> =>
  gunzipped(bytesOf(packedWasm));

export async function compileEngine(packedWasm: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpackEngine(packedWasm));
}

/** Nothing waits for the reader of workbooks, so it travels in base 85 (scripts/lib/wasm.js). */
export async function compileWorkbookReader(packed: string): Promise<WebAssembly.Module> {
  const text = packed.slice(1).replaceAll("~", "\\");
  const words = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let start = 0; start < text.length; start += 5) {
    let word = 0;
    for (let i = start; i < start + 5; i++) word = 85 * word + text.charCodeAt(i) - 40;
    words.setUint32((start / 5) * 4, word);
  }
  const bytes = new Uint8Array(words.buffer, 0, words.byteLength - Number(packed[0]));
  return WebAssembly.compile(await gunzipped(bytes));
}
