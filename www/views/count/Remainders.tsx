// The remainders of p(n) in a grid, where a congruence shows as a row of zeros.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { NumberField } from "../../controls/NumberField";
import { Figure } from "../../draw/Figure";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { engine } from "../../engine/local";
import type { ResidueGrid } from "../../engine/types";
import { numberParam, optionalParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import { Cell } from "./Cell";
import { RankClasses } from "./RankClasses";
import { words } from "./words";

const LARGEST = 50;
const COLUMNS = 20;

const modulusParam = numberParam(5, { min: 2, max: LARGEST });
export const params = {
  m: modulusParam,
  period: optionalParam(modulusParam),
  n: numberParam(9, { max: LARGEST * COLUMNS - 1 }),
};

/** In rem. */
const LEAST_SIDE = 1.45;
const MARGIN: Point = [5, 2.6];

function progression(period: number, start: number): string {
  return start === 0 ? `${period}k` : `${period}k\u00a0+\u00a0${start}`;
}

/** The engine's rows are drawn as columns, which suits a wide screen. */
function draw(
  grid: ResidueGrid,
  chosen: number,
  onChoose: (n: number) => void,
  { width, height, rem }: Size,
): Drawing {
  const period = grid.rows[0]?.length ?? 1;
  const across = Math.min(3 * rem, (width - (MARGIN[0] + 1) * rem) / COLUMNS);
  const down = Math.min(3 * rem, (height - (MARGIN[1] + 0.6) * rem) / period);
  const left = (width - across * COLUMNS + (MARGIN[0] - 1) * rem) / 2;
  const top = (height - down * period + (MARGIN[1] - 0.6) * rem) / 2;
  const at = (n: number): Point => [
    left + (Math.floor(n / period) + 0.5) * across,
    top + ((n % period) + 0.5) * down,
  ];
  const [x, y] = at(chosen);
  const marks = (
    <g class="count-residues">
      {grid.rows.flat().map((residue, n) => (
        <Cell
          key={n}
          centre={at(n)}
          size={[across - 3, down - 3]}
          text={String(residue)}
          look={residue === 0 ? "solid" : "boxed"}
        />
      ))}
      {chosen < period * COLUMNS && (
        <rect
          class="count-cursor"
          x={x - across / 2}
          y={y - down / 2}
          width={across}
          height={down}
          rx={5}
        />
      )}
    </g>
  );
  const [heading, labels] = [top - 0.7 * rem, left - 0.5 * rem];
  const heads = {
    edge: [left - 3, top - 3] as Point,
    top: grid.rows.map((_, k) => (
      <text key={k} class="count-head" x={at(k * period)[0]} y={heading}>
        {k}
      </text>
    )),
    left: grid.rows[0]?.map((_, start) => (
      <text
        key={start}
        class={`count-end ${grid.zeroColumns.includes(start) ? "count-sum" : "count-head"}`}
        x={labels}
        y={at(start)[1]}
      >
        {progression(period, start)}
      </text>
    )),
    corner: (
      <text class="count-head count-end" x={labels} y={heading}>
        k =
      </text>
    ),
  };
  const onPick = ([pickedX, pickedY]: Point): void => {
    const [k, start] = [Math.floor((pickedX - left) / across), Math.floor((pickedY - top) / down)];
    if (k >= 0 && k < COLUMNS && start >= 0 && start < period) onChoose(k * period + start);
  };
  return { marks, heads, focus: chosen < period * COLUMNS ? [x, y] : undefined, onPick };
}

export function Remainders(): VNode {
  const t = words().remainders;
  const [{ m, period: linkedPeriod, n }, update] = useLink(params);
  const period = linkedPeriod ?? m;
  const grid = useMemo(() => engine.residueGrid(m, period, COLUMNS), [m, period]);
  const found = grid.zeroColumns.map((start) => `p(${progression(period, start)})`);
  const caption = found.length > 0 ? t.found(found, m) : t.nothing;
  const choose = (next: number): void => {
    if (next >= 0 && next < period * COLUMNS) update({ n: next });
  };
  const setModulus = (next: number): void => update({ m: Math.max(2, Math.min(LARGEST, next)) });
  useAnnouncement(caption);
  useClicker({ next: () => setModulus(m + 1), back: () => setModulus(m - 1) });

  return (
    <div class="with-aside">
      <div class="stack">
        <Figure
          kind="stage"
          name={`remainders-${m}`}
          title={t.title(m)}
          caption={caption}
          csv={() => [
            ["n", `p(n) mod ${m}`],
            ...grid.rows.flat().map((residue, index) => [index, residue]),
          ]}
        >
          <Sheet
            label={`${t.title(m)}. ${caption} ${t.keys}`}
            least={[LEAST_SIDE * COLUMNS + MARGIN[0] + 1, LEAST_SIDE * period + MARGIN[1] + 0.6]}
            onArrow={([right, down]) =>
              choose(Math.min(n, period * COLUMNS - 1) + right * period + down)
            }
          >
            {(size) => draw(grid, n, choose, size)}
          </Sheet>
        </Figure>
        <div class="row">
          <NumberField
            steppers
            label={t.modulus}
            param={modulusParam}
            value={m}
            onChange={setModulus}
          />
          <NumberField
            steppers
            label={t.period}
            param={modulusParam}
            value={period}
            onChange={(next) => update({ period: next === m ? null : next })}
          />
        </div>
      </div>
      <RankClasses n={n} modulus={m} />
    </div>
  );
}
