// The package's entry point.
import init, { Engine, Internal } from "../generated/bindings";
import packedWasm from "../generated/packed-wasm.txt?raw";
import packedReader from "../generated/packed-workbook.txt?raw";
import { compileEngine, compileWorkbookReader } from "./compile";
import { isWorkbook, unpackWorkbook } from "./workbook";

let loading: Promise<Engine> | undefined;

async function start(): Promise<Engine> {
  const [reader] = await Promise.all([
    compileWorkbookReader(packedReader),
    init({ module_or_path: compileEngine(packedWasm) }),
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
