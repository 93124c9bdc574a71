// "Our class": counts that are tapped in by hand, and kept in the link.
import { useMemo, useState } from "preact/hooks";
import type { SamplerRun } from "../../../lab/LabSession";
import type { Lab } from "../../../lab/useLab";
import type { Source } from "../../../words/samplers";
import type { LabLink } from "../link";
import { countedRun } from "../tally/counted";
import { compareWords as t } from "../words";

export interface Hand {
  /** Set while the column is shown. */
  run?: SamplerRun<Source>;
  /** Why the link's counts cannot be shown. */
  misfit?: string;
  /** The outcome that was counted last. */
  latest?: number[];
  count: (row: number) => void;
  /** `null` removes the column, and `[]` empties it. */
  set: (counts: number[] | null) => void;
  undo?: () => void;
}

interface Change {
  before: number[] | null;
  after: number[] | null;
  row?: number;
}

const written = (counts: number[] | null): string => String(counts?.some(Boolean) && counts);

export function useHand({ state: { hand }, update, setting }: LabLink, lab: Lab): Hand {
  const key = JSON.stringify(setting);
  const [past, setPast] = useState({ key, changes: [] as Change[] });
  // After Back, another link or another set, the changes no longer lead here.
  const last = past.key === key ? past.changes.at(-1) : undefined;
  const changes = last && written(last.after) === written(hand) ? past.changes : [];
  const change = (after: number[] | null, row?: number): void => {
    setPast({ key, changes: [...changes, { before: hand, after, row }] });
    update({ hand: after }, row !== undefined);
  };
  const undo = (): void => {
    setPast({ key, changes: changes.slice(0, -1) });
    update({ hand: last?.before }, true);
  };

  const table = lab.shown?.plan.groupings[0];
  const rows = table?.measure === "outcome" ? table.cells : undefined;
  const fits = hand?.length === rows?.length && !lab.stale;
  const counts = (fits ? hand : rows?.map(() => 0)) ?? [];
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
  return {
    run,
    misfit: misfit(),
    latest: rows?.[changes.at(-1)?.row ?? -1],
    count: (row) => {
      if (!lab.stale)
        change(
          counts.map((each, place) => each + Number(place === row)),
          row,
        );
    },
    set: (next) => change(next),
    undo: changes.length > 0 && hand && last?.before ? undo : undefined,
  };
}
