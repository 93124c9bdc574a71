import { startEngine } from "../../www/engine/local";
import { runProgram } from "../../www/views/samplers/invent/fence";
import { openFrame } from "../../www/views/samplers/invent/fence/frame";

/** The result as JSON, with fractions as text. `stopAfter` milliseconds presses Stop. */
export async function run({ stopAfter, ...task }) {
  await startEngine();
  const signal = stopAfter && AbortSignal.timeout(stopAfter);
  const heard = [];
  const onLevel = ({ n }) => heard.push(n);
  const result = await runProgram({ n: 3, seed: 1, draws: 10, ...task }, { signal, onLevel }).catch(
    (reason) => ({ stopped: reason === signal?.reason }),
  );
  const frames = document.querySelectorAll("iframe").length;
  return JSON.stringify({ ...result, heard, frames }, (_, value) =>
    value?.denominator ? `${value.numerator}/${value.denominator}` : value,
  );
}

/** What a script posts from behind the frame alone, with all of a worker's globals in place. */
export const inFrame = (script) =>
  new Promise((resolve, reject) => {
    const onNews = (news) => resolve(close() ?? news);
    const close = openFrame(script, { wasm: new ArrayBuffer(0) }, onNews, reject);
  });

/** The same from an ordinary worker. */
export const unfenced = (script) =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(URL.createObjectURL(new Blob([script])));
    port1.onmessage = ({ data }) => resolve(worker.terminate() ?? data);
    worker.postMessage(null, [port2]);
  });
