// Runs the wasm of workbook/, which turns .xlsx and .ods into text that the engine reads.
import type { Limit } from "../generated/bindings";

interface Reader {
  memory: WebAssembly.Memory;
  reserve: (length: number) => void;
  unpack: (mostBytes: number) => void;
  start: () => number;
  length: () => number;
}

/** A zip, or the container of .xls and of a workbook with a password. */
export const isWorkbook = (file: Uint8Array): boolean =>
  ["80,75,3,4", "208,207,17,224"].includes(file.subarray(0, 4).join());

/** What `readCounts` takes in the file's place: its sheets, or why there are none. */
export function unpackWorkbook(
  module: WebAssembly.Module,
  file: Uint8Array,
  limits: Limit[],
): Uint8Array {
  const most = (id: string): number => limits.find((limit) => limit.id === id)?.max ?? 0;
  if (file.length > most("DATA_BYTES")) return file;
  // A dependency links wasm-bindgen, and never calls it.
  const imports: Record<string, WebAssembly.ModuleImports> = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    imports[from] = { ...imports[from], [name]: () => undefined };
  }
  const reader = new WebAssembly.Instance(module, imports).exports as unknown as Reader;
  const buffer = (): Uint8Array =>
    new Uint8Array(reader.memory.buffer, reader.start(), reader.length());
  reader.reserve(file.length);
  buffer().set(file);
  try {
    reader.unpack(most("WORKBOOK_BYTES"));
  } catch {
    // A trap leaves its cause as the answer.
  }
  return buffer().slice();
}
