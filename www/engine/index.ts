// The package's entry point.
import init, { Engine, Internal } from "../generated/bindings";
import packedWasm from "../generated/packed-wasm.txt?raw";
import packedReader from "../generated/packed-workbook.txt?raw";
import { compileWasm, fromBase85 } from "./compile";
import { isWorkbook, unpackWorkbook } from "./workbook";

let loading: Promise<Engine> | undefined;

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function start(): Promise<Engine> {
  const [reader] = await Promise.all([
    compileWasm(fromBase85(packedReader)),
    init({ module_or_path: compileWasm(fromBase64(packedWasm)) }),
  ]);
  const readCounts: Engine["readCounts"] = (bytes, options) => {
    const file = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
    const isPacked = file instanceof Uint8Array && isWorkbook(file);
    const contents = isPacked ? unpackWorkbook(reader, file, Internal.limits()) : file;
    return Engine.readCounts(contents, options);
  };
  return Object.freeze({ ...Engine, readCounts });
}

export function load(): Promise<Engine> {
  loading ??= start();
  return loading;
}
