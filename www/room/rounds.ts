// What teacher and students both know of a round.
import type { Draws, Entry, Round, RoundState, Rows } from "../../bin/room/protocol";
import { engine } from "../engine/local";
import type { LabGrouping, LabSetting } from "../engine/types";
import { type Address, address } from "../link/address";
import { type Place, placesOf } from "../views/lessons/lesson";
import { lessons } from "../views/lessons/paths";

export type DrawsRound = Draws & RoundState;

/** Whether the present address stands for this round's table. */
export function isLive(round: Round | undefined): boolean {
  const { route, query } = address.value;
  const hasTable = round !== undefined && round.kind !== "ask";
  return hasTable && route === "samplers" && query.live === "1" && !query.part;
}

export const PICKS = { kind: "picks", share: 3 } as const;

/** The round that does a step's show of hands on the students' devices. */
export function picksWanted({ route, query }: Address): Draws | undefined {
  const [, opening] = stepNamed(query.from)?.step.view ?? [];
  // A step that opens with counts tells of another class.
  const tallies = route === "samplers" && opening && "hand" in opening && opening.hand === "0";
  return tallies ? { ...PICKS, n: Number(query.n ?? 6) } : undefined;
}

export const settingOf = (n: number): LabSetting => ({ n, rules: {}, tuples: false });

const groupings = new Map<number, LabGrouping>();

export function tableOf(n: number): LabGrouping {
  const grouping = groupings.get(n) ?? engine.labPlan(settingOf(n)).groupings[0];
  groupings.set(n, grouping as LabGrouping);
  return grouping as LabGrouping;
}

/** The values of all these rows, added up in the table's order. */
export function inTableOrder(n: number, rows: Rows = []): number[] {
  const sums = new Map(tableOf(n).cells.map((parts) => [String(parts), 0]));
  for (const [parts, value] of rows) {
    const key = String(parts);
    sums.set(key, (sums.get(key) ?? 0) + value);
  }
  return [...sums.values()];
}

/** The class's counts, where a round pools them. */
export function sumOf(round: Round | undefined, entries: [string, Entry][]): number[] | undefined {
  if (!round || round.kind === "ask" || round.kind === "invented") return undefined;
  const rows = entries.flatMap(([, { counts = [] }]) => counts);
  return inTableOrder(round.n, rows);
}

export function drawsIn({ counts = [] }: Pick<Entry, "counts">): number {
  return counts.reduce((sum, [, count]) => sum + count, 0);
}

/** The lesson's step that a link's `from` names. */
export function stepNamed(from: string | undefined): Place | undefined {
  return lessons.flatMap(placesOf).find(({ lesson, step }) => `${lesson.id}.${step.id}` === from);
}

/** Short enough to read out. It ends in a letter, as a narrow table cuts a name down to a last digit. */
export function deviceTag(id: string): string {
  const letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
  return (
    id.slice(0, 3).toUpperCase() + letters[Number.parseInt(id.slice(3, 7), 16) % letters.length]
  );
}
