// Wasm travels as gzipped text, because a page opened from disk cannot fetch a file.
type Bytes = Uint8Array<ArrayBuffer>;

/** Undoes `base85` of scripts/lib/wasm.js. */
export function fromBase85(text: string): Bytes {
  const signs = new TextEncoder().encode(text);
  const words = new DataView(new ArrayBuffer(((signs.length - 1) / 5) * 4));
  for (let from = 1, to = 0; from < signs.length; to += 4) {
    let word = 0;
    for (const end = from + 5; from < end; from++) {
      const sign = signs[from] as number;
      word = (Math.imul(word, 85) + (sign === 126 ? 92 : sign) - 40) | 0;
    }
    words.setInt32(to, word);
  }
  return new Uint8Array(words.buffer, 0, words.byteLength - Number(text[0]));
}

export function gunzipped(packed: Bytes): Promise<ArrayBuffer> {
  const unpacked = new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}

export async function compileWasm(packed: Bytes): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await gunzipped(packed));
}
