import { packedWasm } from "../generated/packed-wasm";

/** The engine travels as gzipped base64, because a page opened from disk cannot fetch a file. */
export async function compileEngine(): Promise<WebAssembly.Module> {
  const text = atob(packedWasm);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}
