// The student's p, P, corners, addCell and conjugate. The engine answers each question once.
import type { Calls, Growth } from "../../../../../engine/types";
import { refusalOf } from "../refusal";
import type { Refusal } from "../types";
import type { Guard } from "./guard";

/** Four times the partitions up to the largest n. */
const MOST_REMEMBERED = 10_000;
const LONGEST_CALL = 80;

/** A list of parts, reached part by part from the empty one. */
interface Shape {
  next: Shape[];
  growths?: Growth[];
  conjugate?: number[];
}

export function helpers(engine: Calls, guard: Guard, onCount: () => void): object {
  const rowLimit = guard.limit("TRIANGLE_ROWS");
  const { rows } = engine.triangle(rowLimit.max);
  let empty: Shape = { next: [] };
  let remembered = 0;

  function refuse(name: string, ...given: unknown[]): never {
    const shown = (value: unknown): string =>
      typeof value === "number" || typeof value === "bigint" || value === undefined
        ? String(value)
        : Array.isArray(value)
          ? `[${value
              .slice(0, LONGEST_CALL)
              .map((each) => (Array.isArray(each) ? "[…]" : shown(each)))
              .join(", ")}]`
          : typeof value === "string"
            ? JSON.stringify(value)
            : "…";
    return guard.refuse({
      code: "badCall",
      call: `${name}(${given.map(shown).join(", ").slice(0, LONGEST_CALL)})`,
    });
  }

  /** A row of the triangle; there is none for a negative m. */
  function row(m: number) {
    onCount();
    try {
      if (m > rowLimit.max) engine.triangle(rowLimit.max + 1);
    } catch (error) {
      guard.refuse(refusalOf(error) as Refusal);
    }
    return rows[m];
  }

  /** Undefined unless `parts` are whole and positive, and of a size that p takes too. */
  function shapeOf(parts: number[], inOrder: boolean): Shape | undefined {
    if (!Array.isArray(parts)) return undefined;
    if (remembered > MOST_REMEMBERED) [empty, remembered] = [{ next: [] }, 0];
    let [shape, above, room] = [empty, rowLimit.max, rowLimit.max];
    for (let place = 0; place < parts.length; place++) {
      const part = parts[place] as number;
      if (!Number.isInteger(part) || part < 1 || part > room || (inOrder && part > above))
        return undefined;
      if (!shape.next[part]) remembered++;
      shape = shape.next[part] ??= { next: [] };
      above = part;
      room -= part;
    }
    return shape;
  }

  function growths(parts: number[]): Growth[] | undefined {
    const shape = shapeOf(parts, true);
    if (shape) shape.growths ??= engine.growths(parts);
    return shape?.growths;
  }

  return {
    p: (m: number) => (Number.isInteger(m) ? (row(m)?.sum ?? 0) : refuse("p", m)),
    P: (m: number, k: number) =>
      Number.isInteger(m) && Number.isInteger(k) ? (row(m)?.counts[k] ?? 0) : refuse("P", m, k),
    corners: (parts: number[]) => growths(parts)?.map(({ row }) => row) ?? refuse("corners", parts),
    addCell: (parts: number[], at: number) =>
      growths(parts)
        ?.find(({ row }) => row === at)
        ?.parts.slice() ?? refuse("addCell", parts, at),
    conjugate(parts: number[]) {
      const shape = shapeOf(parts, false) ?? refuse("conjugate", parts);
      shape.conjugate ??= engine.conjugate(parts);
      return shape.conjugate.slice();
    },
  };
}
