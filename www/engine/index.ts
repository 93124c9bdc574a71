// The package's entry point.
import { gunzipSync } from "fflate";
import init, { Engine, Internal } from "../generated/bindings";
import packedWasm from "../generated/packed-wasm.base64?raw";
import packedReader from "../generated/packed-workbook.base64?raw";
import { compileWasm, fromBase64 } from "./compile";
import { isWorkbook, unpackWorkbook } from "./workbook";

let loading: Promise<Engine> | undefined;
let reader: WebAssembly.Module | undefined;

/** Compiled for the first workbook. `readCounts` cannot wait, so neither can the unzipping. */
function workbookReader(): WebAssembly.Module {
  reader ??= new WebAssembly.Module(gunzipSync(fromBase64(packedReader)));
  return reader;
}

const readCounts: Engine["readCounts"] = (bytes, options) => {
  const file = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
  const isPacked = file instanceof Uint8Array && isWorkbook(file);
  const contents = isPacked ? unpackWorkbook(workbookReader(), file, Internal.limits()) : file;
  return Engine.readCounts(contents, options);
};

async function start(): Promise<Engine> {
  await init({ module_or_path: compileWasm(packedWasm) });
  return Object.freeze({ ...Engine, readCounts });
}

export function load(): Promise<Engine> {
  loading ??= start();
  return loading;
}
