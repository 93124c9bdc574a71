import { catalogue, language } from "../../words/catalogue";
import type data from "../../words/en/feasible/data";
import type table from "../../words/en/feasible/table";
import type en from "../../words/en/feasible/view";
import { roughly, whole } from "../../words/format";

const UNITS = [
  ["year", 31_557_600_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000],
] as const;

/** A time in the largest unit that it fills twice. */
export function duration(milliseconds: number): string {
  const [unit, length] = UNITS.find(([, each]) => milliseconds >= 2 * each) ?? ["millisecond", 1];
  const amount = milliseconds / length;
  if (amount >= 1e9) return words.years(roughly(amount, 2));
  const unitDisplay = unit === "millisecond" ? "short" : "long";
  return new Intl.NumberFormat(language.value, {
    style: "unit",
    unit,
    unitDisplay,
    maximumSignificantDigits: 2,
  }).format(amount);
}

/** In full while that fits a label. */
export function short(value: bigint): string {
  return value < 1e13 ? whole(value) : roughly(value, 4);
}

export const equals = (value: bigint): string => (short(value) === whole(value) ? "=" : "≈");

export function xText(x: bigint): string {
  return `X ${equals(x)} ${short(x)}`;
}

const files = import.meta.glob("/www/words/*/feasible/*.ts", { eager: true });

export const dataWords = catalogue<typeof data>(files, "data");
export const tableWords = catalogue<typeof table>(files, "table");
export const words = catalogue<typeof en>(files, "view");
