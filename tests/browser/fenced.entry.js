import { startEngine } from "../../www/engine/local";
import { runProgram } from "../../www/views/samplers/invent/fence";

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
