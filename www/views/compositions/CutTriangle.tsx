// Every triple with sum n, shown as often as inclusion–exclusion has counted it so far.
import type { VNode } from "preact";
import type { PlanePoint } from "../../engine/types";
import { whole } from "../../words/format";
import { Simplex, type SimplexPlane } from "./Simplex";
import { words } from "./words";

const ENTRIES = [0, 1, 2];

interface CutTriangleProps {
  n: number;
  r: number;
  points: PlanePoint[];
  term: number;
  selected: number[] | undefined;
  onSelect: (entries: number[]) => void;
}

/** The corner in which entry `place` is above r, drawn a little outside its points. */
function Corner({
  plane,
  n,
  r,
  place,
}: {
  plane: SimplexPlane;
  n: number;
  r: number;
  place: number;
}): VNode {
  const floors = ENTRIES.map((each) => (each === place ? r + 1 : 0) - 0.5);
  const spare = n - floors.reduce((sum, floor) => sum + floor);
  const tips = ENTRIES.map((tip) =>
    plane.at(floors.map((floor, each) => floor + (each === tip ? spare : 0))),
  );
  return <path class="simplex-corner" d={`M${tips.map(({ x, y }) => `${x} ${y}`).join("L")}Z`} />;
}

function CornerName({ plane, n, place }: { plane: SimplexPlane; n: number; place: number }): VNode {
  const { x, y } = plane.at(ENTRIES.map((each) => (each === place ? n : 0)));
  const shift =
    place === 0 ? { dx: 0.9 * plane.spacing } : { dy: 0.45 * plane.spacing + plane.rem };
  return (
    <text class="axis-label" x={x} y={y} {...shift} text-anchor={place === 2 ? "end" : "start"}>
      {words().entry(place)} = {n}
    </text>
  );
}

export function CutTriangle({ n, r, points, term, selected, onSelect }: CutTriangleProps): VNode {
  return (
    <Simplex n={n} label={words().triangle(n, r)} margin={1.3}>
      {(plane) => (
        <>
          {r < n &&
            ENTRIES.map((place) => <Corner key={place} plane={plane} n={n} r={r} place={place} />)}
          {n > 1 &&
            ENTRIES.map((place) => <CornerName key={place} plane={plane} n={n} place={place} />)}
          {points.map(({ entries, timesCounted }) => {
            const { x, y } = plane.at(entries);
            const times = timesCounted[term] ?? 0;
            const roomy = plane.spacing > 2.3 * plane.rem && n < 10;
            const state = times > 0 ? "counted" : times === 0 ? "gone" : "owed";
            return (
              // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has "Another tuple"
              <g
                key={String(entries)}
                class={`simplex-point ${state}${String(entries) === String(selected) ? " selected" : ""}`}
                transform={`translate(${x} ${y})`}
                onClick={() => onSelect(entries)}
              >
                <circle r={0.4 * plane.spacing} />
                <text font-size={(times < 0 ? 0.42 : 0.27) * plane.spacing}>
                  {times < 0 ? whole(times) : roomy && entries.join(",")}
                </text>
              </g>
            );
          })}
        </>
      )}
    </Simplex>
  );
}
