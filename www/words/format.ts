// Numbers and partitions as text, in the reader's language.
import { asNumber } from "../engine/fraction";
import type { Fraction, Partition } from "../engine/types";
import { language } from "./catalogue";

/**
 * Thousands separators, so that whole numbers need no Intl, whose first use slows the page's start.
 * A language that is not listed uses Intl.
 */
const THOUSANDS: Record<string, string | undefined> = { en: ",", de: "." };

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number | bigint, options: Intl.NumberFormatOptions = {}): string {
  const key = JSON.stringify([language.value, options]);
  const numberFormat = formats.get(key) ?? new Intl.NumberFormat(language.value, options);
  formats.set(key, numberFormat);
  return numberFormat.format(value).replace("-", "−");
}

/** 1,000,000 or 1.000.000. */
export function whole(value: number | bigint): string {
  const [mark, digits] = [THOUSANDS[language.value], String(value)];
  if (mark && /^\d{1,15}$/.test(digits)) return digits.replace(/\B(?=(...)+$)/g, mark);
  return format(value, { maximumFractionDigits: 0 });
}

export function decimal(value: number, digits: number): string {
  return format(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function percent(share: number, digits = 1): string {
  const fixed = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return format(share, { style: "percent", ...fixed });
}

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function superscript(value: number | bigint): string {
  return [...String(value)].map((digit) => SUPERSCRIPTS[Number(digit)] ?? "⁻").join("");
}

/** 1.23 × 10⁴⁵, for a number given as mantissa and power of ten. */
export function scientific(mantissa: number, exponent: number, digits = 3): string {
  const [rounded = 0, shift = 0] = mantissa
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  return `${decimal(rounded, digits - 1)} × 10${superscript(exponent + shift)}`;
}

/** A few significant digits; scientific if the number is very large or very small. */
export function roughly(value: number | bigint, digits = 3): string {
  const size = Math.abs(Number(value));
  if (size === 0 || (size >= 1e-4 && size < 1e9)) {
    return format(value, { maximumSignificantDigits: digits });
  }
  if (typeof value === "number") {
    return Number.isFinite(value) ? scientific(value, 0, digits) : format(value);
  }
  const text = String(value);
  const head = text.slice(0, 16);
  return scientific(Number(head), text.length - head.length, digits);
}

export function fractionText({ numerator, denominator }: Fraction): string {
  return denominator === 1n ? whole(numerator) : `${whole(numerator)}/${whole(denominator)}`;
}

/** "1 cell", "2 cells". */
export function counted(count: number | bigint, one: string, many: string): string {
  return `${whole(count)} ${Number(count) === 1 ? one : many}`;
}

/** "a, b and c". */
export function listed(items: string[]): string {
  return new Intl.ListFormat(language.value.replace(/^en$/, "en-GB")).format(items);
}

export interface PartitionStyle {
  /** Whether repeats become powers, unless the sum is short. By default, in a long partition. */
  powers?: boolean;
  /** Writes a power as 3^2 instead of 3². */
  caret?: boolean;
}

/** In parts. */
export const LONGEST_WITHOUT_POWERS = 24;
/** In characters. */
const ALWAYS_A_SUM = "1+1+1+1+1+1".length;

/** Each different part, with its copies as a power: 5, 3² and 1. */
export function powersOf(parts: Partition, caret = false): string[] {
  const items: string[] = [];
  for (let start = 0, end = 0; start < parts.length; start = end) {
    while (parts[end] === parts[start]) end++;
    const power = caret ? `^${end - start}` : superscript(end - start);
    items.push(`${parts[start]}${end - start > 1 ? power : ""}`);
  }
  return items;
}

/** 5+3+3+1, or (5, 1⁹) where room is short. The engine reads back whatever this writes. */
export function partitionText(parts: Partition, style: PartitionStyle = {}): string {
  const { powers = parts.length > LONGEST_WITHOUT_POWERS, caret } = style;
  const sum = parts.join("+") || "∅";
  if (!powers || sum.length <= ALWAYS_A_SUM) return sum;
  const items = powersOf(parts, caret);
  // 3²+1 would read as ten, and 5 4 as fifty-four.
  return items.length < parts.length ? `(${items.join(", ")})` : sum;
}

/** Cuts the middle out of a long text. */
export function shortened(text: string, most = 60): string {
  const half = Math.floor(most / 2);
  return text.length <= most ? text : `${text.slice(0, half)}…${text.slice(1 - half)}`;
}

/** Every chance and frequency is written so: 0.091. A tiny one keeps two digits that count. */
export function chance(share: number, digits = 3): string {
  return share > 0 && share < 10 ** -digits ? roughly(share, 2) : decimal(share, digits);
}

/** 5/27 ≈ 0.185, or the decimal alone where the fraction is too long to take in. */
export function exactChance(fraction: Fraction): string {
  if (fraction.denominator === 1n) return fractionText(fraction);
  const rounded = `≈\u00a0${chance(asNumber(fraction))}`;
  return fraction.denominator < 10_000_000n ? `${fractionText(fraction)}\u00a0${rounded}` : rounded;
}

/** 5/27, where there is space for only one of the two. */
export function briefChance(
  fraction: Fraction,
  longest = "999/999".length,
  rounded = chance(asNumber(fraction)),
): string {
  const text = fractionText(fraction);
  return text.length <= longest ? text : `≈\u00a0${rounded}`;
}
