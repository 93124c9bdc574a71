// The key that goes with partitions in powers, which a beginner would work out as numbers.
import { commonWords } from "./common";
import { SUPERSCRIPTS } from "./format";

const POWER = new RegExp(`(\\d+)([${SUPERSCRIPTS}]+)(?=[,)])`);

/** "1⁶ means six 1s.", for the first power in `texts`. Empty if there is none. */
export function powersKey(texts: (string | null)[]): string {
  const [power, part = "", raised = ""] = POWER.exec(texts.join(" ")) ?? [];
  const copies = [...raised].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("");
  return power ? commonWords.powers(power, part, Number(copies)) : "";
}
