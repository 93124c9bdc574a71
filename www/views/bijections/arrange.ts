// Which member of two paired families stands in which row.
import { pageOf } from "../../controls";
import type { MapMember, MapPairing } from "../../engine/types";

/** Up to this many rows, each family keeps its own order and the lines cross. */
export const ROWS_A_PAGE = 32;

export interface Placed {
  member: MapMember;
  row: number;
  /** Whether a new group of the family begins here. */
  opensGroup: boolean;
}

/** A member and its image; or, with nothing on the left, a member that an injection misses. */
export interface Pair {
  left?: Placed;
  right?: Placed;
}

function placed(groups: MapMember[][]): Placed[] {
  let row = 0;
  return groups.flatMap((group) =>
    group.map((member, index) => ({ member, opensGroup: index === 0 && row > 0, row: row++ })),
  );
}

/**
 * Every pair, in the order of the left family. For an injection the order is the right family's, so
 * that the members which it misses are listed too.
 */
export function pairsOf({ left, right, partners }: MapPairing): Pair[] {
  const pairs: Pair[] = placed(right).map((image) => ({ right: image }));
  const reached = placed(left).map((each, index) =>
    Object.assign(pairs[partners[index] as number] as Pair, { left: each }),
  );
  return reached.length < pairs.length ? pairs : reached;
}

/**
 * The pairs on one page. In a list of several pages each member is moved beside its partner, or the
 * line between them would run off the page.
 */
export function onPage(pairs: Pair[], page: number): Pair[] {
  if (pairs.length <= ROWS_A_PAGE) return pairs;
  return pageOf(pairs, page, ROWS_A_PAGE).map(({ left, right }, row) => ({
    left: left && { ...left, row, opensGroup: false },
    right: right && { ...right, row, opensGroup: false },
  }));
}
