// Runs inside a worker.
import { expose } from "comlink";
import { type Instance, newInstance } from "./instance";

let instance: Instance;

const face = {
  async start(module: WebAssembly.Module): Promise<void> {
    instance = await newInstance(module, (share) => postMessage({ share }));
  },
  call: (...request: Parameters<Instance>) => instance(...request),
};

export type WorkerFace = typeof face;

expose(face);
