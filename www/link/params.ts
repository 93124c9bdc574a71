// How a value is written in a link or a field, and read back. `read` throws on bad text.
import { engine } from "../engine/local";
import type { Partition } from "../engine/types";
import { commonWords } from "../words/common";
import { LONGEST_WITHOUT_POWERS, powersOf } from "../words/format";

export interface Param<T> {
  initial: T;
  read(text: string): T;
  write(value: T): string;
  /** A key may have other bounds in another part of its view. */
  bounds?(): [min: number, max: number];
}

export interface Range {
  /** A function, where a bound varies or is a limit of the engine, which starts after the views. */
  min?: number | (() => number);
  max?: number | (() => number);
}

export interface NumberParam extends Param<number> {
  bounds(): [min: number, max: number];
}

export function numberParam(initial: number, range: Range = {}): NumberParam {
  const bounds = (): [number, number] => {
    const { min = 0, max = Number.MAX_SAFE_INTEGER } = range;
    return [typeof min === "function" ? min() : min, typeof max === "function" ? max() : max];
  };
  const read = (text: string): number => {
    const value = engine.parseNumber(text);
    const [min, max] = bounds();
    if (value < min) throw new Error(commonWords.params.tooSmall(min));
    if (value > max) throw new Error(commonWords.params.tooLarge(max));
    return value;
  };
  return { initial, bounds, read, write: String };
}

/** The seed for "draw again". After the largest comes 0. */
export function nextSeed(seed: number): number {
  return seed < Number.MAX_SAFE_INTEGER ? seed + 1 : 0;
}

export function bigNumberParam(initial: bigint): Param<bigint> {
  return { initial, read: (text) => engine.parseBigNumber(text), write: String };
}

/** A partition as a link writes it: `7,4,3`. */
export function partitionInLink(parts: Partition): string {
  return (parts.length > LONGEST_WITHOUT_POWERS ? powersOf(parts, true) : parts).join(",") || "0";
}

export function partitionParam(initial: Partition): Param<Partition> {
  return { initial, read: (text) => engine.parse(text), write: partitionInLink };
}

/** One of several names; the first is the default. */
export function choiceParam<const T extends string>(choices: readonly [T, ...T[]]): Param<T> {
  const read = (text: string): T => {
    const choice = choices.find((each) => each.toLowerCase() === text.trim().toLowerCase());
    if (choice === undefined) throw new Error(commonWords.params.notAChoice(choices.join(", ")));
    return choice;
  };
  return { initial: choices[0], read, write: String };
}

export function flagParam(initial = false): Param<boolean> {
  const spellings = choiceParam(["1", "true", "0", "false"]);
  const read = (text: string): boolean => ["1", "true"].includes(spellings.read(text));
  return { initial, read, write: (on) => (on ? "1" : "0") };
}

/** Values of `item`, separated by commas. Repeats are dropped. */
export function listParam<T>(item: Param<T>, initial: NoInfer<T>[]): Param<T[]> {
  return {
    initial,
    read: (text) => [...new Set(text.split(",").filter(Boolean).map(item.read))],
    write: (values) => values.map(item.write).join(","),
  };
}

/** A value that is `null` until the link gives one. */
export function optionalParam<T>(param: Param<T>): Param<T | null> {
  return {
    initial: null,
    read: (text) => (text.trim() === "" ? null : param.read(text)),
    write: (value) => (value === null ? "" : param.write(value)),
  };
}
