// "Our class": counts that are tapped in by hand.
import { useMemo, useState } from "preact/hooks";
import type { SamplerRun } from "../../../lab/LabSession";
import type { Lab } from "../../../lab/useLab";
import { editWork } from "../../../link/ownWork";
import type { Source } from "../../../words/samplers";
import { TALLY } from "../../../work/kinds";
import { handParam, type LabLink } from "../link";
import { countedRun } from "../tally/counted";
import { compareWords as t } from "../words";

export interface Hand {
  /** Set while the column is shown. */
  run?: SamplerRun<Source>;
  /** Why the link's counts cannot be shown. */
  misfit?: string;
  /** The outcome that was tapped last. */
  latest?: number[];
  /** Whether the next tap counts one less, and not one more. */
  takesAway: boolean;
  setTakesAway: (takesAway: boolean) => void;
  count: (row: number) => void;
}

export function useHand({ state: { hand } }: LabLink, lab: Lab): Hand {
  const [wantsLess, setTakesAway] = useState(false);
  const [tapped, setTapped] = useState<{ row: number; leaving: string }>();
  const table = lab.shown?.plan.groupings[0];
  const rows = table?.measure === "outcome" ? table.cells : undefined;
  const fits = hand?.length === rows?.length && !lab.stale;
  const counts = (fits ? hand : rows?.map(() => 0)) ?? [];
  const takesAway = wantsLess && counts.some(Boolean);
  const run = useMemo(
    () =>
      hand && rows && lab.shown ? countedRun("hand", lab.shown.setting, counts, "done") : undefined,
    [hand, rows, fits],
  );
  const misfit = (): string | undefined => {
    if (!hand || lab.stale || !table) return undefined;
    if (!rows) return t.hand.unlisted;
    return fits || hand.length === 0 ? undefined : t.hand.misfit(hand.length, rows.length);
  };
  const count = (row: number): void => {
    const next = (counts[row] ?? 0) + (takesAway ? -1 : 1);
    if (lab.stale || next < 0) return;
    const leaving = handParam.write(counts.with(row, next));
    setTakesAway(false);
    setTapped({ row, leaving });
    editWork(TALLY, leaving);
  };
  const latest = tapped?.leaving === handParam.write(hand) ? rows?.[tapped.row] : undefined;
  return { run, misfit: misfit(), latest, takesAway, setTakesAway, count };
}
