import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/count/view";
import { roughly } from "../../words/format";

/** A time in a fitting unit. A `single` reading of the clock says nothing below a millisecond. */
export function duration(milliseconds: number, single = false): string {
  if (milliseconds >= 1000) return `${roughly(milliseconds / 1000, 2)} s`;
  if (milliseconds >= 1) return `${roughly(milliseconds, 2)} ms`;
  return single ? "< 1 ms" : `${roughly(milliseconds * 1000, 2)} µs`;
}

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/count/view.ts", { eager: true }),
);
