// The student's p, P, corners, addCell and conjugate. The engine answers each question once.
import type { Calls, TriangleRow } from "../../../../../engine/types";
import { refusalOf } from "../refusal";
import type { Refusal } from "../types";
import type { Guard } from "./guard";

/** Over three times the partitions up to the largest n. */
const MOST_REMEMBERED = 10_000;
const LONGEST_CALL = 80;

/** What is known of a list of parts. It is reached part by part from the empty list. */
class Shape {
  readonly next = new Map<number, Shape>();
  corners: number[] | undefined;
  /** By the row of the added cell. */
  readonly grown = new Map<number, number[]>();
  conjugate: number[] | undefined;
}

/**
 * The original `slice`, before `lockDown` wraps it to count memory. Our copies are short and made
 * millions of times, so they skip the count.
 */
const { slice } = Array.prototype;
const copy = (parts: number[]): number[] => slice.call(parts);

function shown(value: unknown, nested = false): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_CALL));
  if (Object(value) !== value) return String(value);
  if (nested || !Array.isArray(value)) return "…";
  const items = Array.from(slice.call(value, 0, LONGEST_CALL), (item) => shown(item, true));
  return `[${items.join(", ")}]`;
}

export function helpers(engine: Calls, guard: Guard, onCount: () => void): object {
  const largest = guard.limit("TRIANGLE_ROWS");
  const { rows } = engine.triangle(largest);
  let empty = new Shape();
  let remembered = 0;

  function refuse(name: string, ...given: unknown[]): never {
    const list = given.map((value) => shown(value)).join(", ");
    const cut = list.length > LONGEST_CALL ? `${list.slice(0, LONGEST_CALL)}…` : list;
    return guard.refuse({ code: "badCall", call: `${name}(${cut})` });
  }

  /** There is none for a negative m. */
  function rowOf(m: number): TriangleRow | undefined {
    onCount();
    try {
      // Past its limit the engine refuses, in its own words.
      return m > largest ? engine.triangle(largest + 1).rows[m] : rows[m];
    } catch (error) {
      return guard.refuse(refusalOf(error) as Refusal);
    }
  }

  /** Undefined unless the parts are whole and positive, and their sum is one that p takes too. */
  function shapeOf(parts: number[], inOrder: boolean): Shape | undefined {
    if (!Array.isArray(parts)) return undefined;
    if (remembered > MOST_REMEMBERED) [empty, remembered] = [new Shape(), 0];
    let shape = empty;
    let rest = largest;
    for (let place = 0, above = rest; place < parts.length; place++) {
      const part = parts[place] as number;
      if (!Number.isInteger(part) || part < 1 || part > rest) return undefined;
      if (inOrder && part > above) return undefined;
      let next = shape.next.get(part);
      if (!next) {
        next = new Shape();
        shape.next.set(part, next);
        remembered++;
      }
      shape = next;
      above = part;
      rest -= part;
    }
    return shape;
  }

  function diagramOf(parts: number[]): Shape | undefined {
    const shape = shapeOf(parts, true);
    if (shape && !shape.corners) {
      const growths = engine.growths(parts);
      for (const growth of growths) shape.grown.set(growth.row, growth.parts);
      shape.corners = growths.map(({ row }) => row);
    }
    return shape;
  }

  return {
    p: (m: number) => (Number.isInteger(m) ? (rowOf(m)?.sum ?? 0) : refuse("p", m)),
    P: (m: number, k: number) =>
      Number.isInteger(m) && Number.isInteger(k) ? (rowOf(m)?.counts[k] ?? 0) : refuse("P", m, k),
    corners: (parts: number[]) => copy(diagramOf(parts)?.corners ?? refuse("corners", parts)),
    addCell: (parts: number[], row: number) =>
      copy(diagramOf(parts)?.grown.get(row) ?? refuse("addCell", parts, row)),
    conjugate(parts: number[]) {
      const shape = shapeOf(parts, false) ?? refuse("conjugate", parts);
      shape.conjugate ??= engine.conjugate(parts);
      return copy(shape.conjugate);
    },
  };
}
