// Every triple with sum n, shown as often as inclusion–exclusion has counted it so far.

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { language } from "../../words/catalogue";
import { whole } from "../../words/format";
import type { Summary } from "./link";
import { Simplex, type SimplexLayout, SimplexPoint } from "./Simplex";
import { words } from "./words";

const ENTRIES = [0, 1, 2];

interface CutTriangleProps extends Summary {
  term: number;
  selected: number[] | undefined;
  onSelect: (entries: number[]) => void;
}

/** The corner in which entry `place` is above r, drawn a little outside its points. */
function corner({ at, spacing, rem }: SimplexLayout, n: number, r: number, place: number): VNode {
  const floors = ENTRIES.map((each) => (each === place ? r + 1 : 0) - 0.5);
  const spare = n - r + 0.5;
  const tips = ENTRIES.map((tip) => at(floors.with(tip, (floors[tip] ?? 0) + spare)));
  const [x, y] = at([0, 0, 0].with(place, n));
  const shift = place === 0 ? { dx: 0.9 * spacing } : { dy: 0.45 * spacing + 0.9 * rem };
  return (
    <g key={place}>
      {r < n && <polygon class="simplex-corner" points={tips.join(" ")} />}
      <text class="axis-label" x={x} y={y} {...shift} text-anchor={place === 2 ? "end" : "start"}>
        {n > 1 && `${words.entry(place)} = ${n}`}
      </text>
    </g>
  );
}

export function CutTriangle({ n, r, plane, term, selected, onSelect }: CutTriangleProps): VNode {
  const picture = (
    <Simplex range={[0, n]} label={words.triangle(n, r)} margin={1.25}>
      {(layout) => [
        ENTRIES.map((place) => corner(layout, n, r, place)),
        plane?.map(({ entries, timesCounted }) => {
          const times = timesCounted[term] ?? 0;
          const state = times > 0 ? "counted" : times === 0 ? "gone" : "owed";
          return (
            <SimplexPoint
              key={String(entries)}
              {...{ layout, entries }}
              state={String(entries) === String(selected) ? `${state} selected` : state}
              mark={times < 0 ? whole(times) : undefined}
              onClick={() => onSelect(entries)}
            />
          );
        }),
      ]}
    </Simplex>
  );
  // The player renders on every frame, while the points change once a step.
  return useMemo(() => picture, [plane, term, selected, onSelect, language.value]);
}
