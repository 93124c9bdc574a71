// Every triple with sum n, coloured by its group once that has been counted.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { PlanePoint } from "../../engine/types";
import { language } from "../../words/catalogue";
import { whole } from "../../words/format";
import { fallingEntries, firstEntry, type Groups } from "./groups";
import { Simplex, SimplexPoint } from "./Simplex";
import { words } from "./words";

const COLOURS = 6;

interface GroupedTriangleProps extends Groups {
  plane: PlanePoint[];
  step: number;
  onSelect: (step: number) => void;
}

export function GroupedTriangle({
  by,
  n,
  terms,
  plane,
  step,
  onSelect,
}: GroupedTriangleProps): VNode {
  const isRows = by === "rows";
  // For each point, the number of its term from 1; 0 if it has none.
  const numbers = useMemo(() => {
    const keys = terms.map((term) => String(isRows ? firstEntry(term) : fallingEntries(term)));
    const keyOf = (entries: number[]): string =>
      String(isRows ? entries[0] : entries.toSorted((a, b) => b - a));
    return plane.map(({ entries }) => 1 + keys.indexOf(keyOf(entries)));
  }, [plane, terms]);
  const colour = (number: number): string =>
    `var(--series-${isRows ? 3 + (number % 2) : 1 + (number % COLOURS)})`;
  const picture = (
    <Simplex range={[0, n]} label={words.groups[by].picture} margin={isRows ? 1.5 : 0.25}>
      {(layout) => [
        plane.map(({ entries }, point) => {
          const number = numbers[point] ?? 0;
          const state = number === 0 ? "gone" : number > step ? "waiting" : "counted";
          return (
            <SimplexPoint
              key={String(entries)}
              {...{ layout, entries }}
              state={number > 0 && number === step ? `${state} latest` : state}
              colour={state === "counted" ? colour(number) : undefined}
              onClick={() => number > 0 && onSelect(number)}
            />
          );
        }),
        isRows &&
          terms.slice(0, step).map((term, row) => {
            const [x, y] = layout.at([firstEntry(term), 0, n - firstEntry(term)]);
            const isShown = layout.spacing > layout.rem || row + 1 === step;
            return (
              <text key={term.total} class="simplex-sum" x={x + 0.6 * layout.spacing} y={y}>
                {isShown && whole(term.ways)}
              </text>
            );
          }),
      ]}
    </Simplex>
  );
  // The player renders on every frame, while the points change once a step.
  return useMemo(() => picture, [plane, terms, step, language.value]);
}
