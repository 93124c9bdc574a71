// The triangle P(n,k), with arrows from a chosen cell to where its number comes from.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { NumberField } from "../../controls/NumberField";
import { Tex, texNumber } from "../../controls/Tex";
import { Toggle } from "../../controls/Toggle";
import { Figure } from "../../draw/Figure";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { engine, limit } from "../../engine/local";
import type { TriangleCell, TriangleRow, TriangleSplit } from "../../engine/types";
import { flagParam, numberParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import { whole } from "../../words/format";
import { Arrow, type Tone } from "./Arrow";
import { Branches } from "./Branches";
import { Cell } from "./Cell";
import { words } from "./words";

const range = { min: 1, max: () => limit("TRIANGLE_ROWS") };
export const params = {
  n: numberParam(18, range),
  k: numberParam(5, range),
  rows: numberParam(18, range),
  whole: flagParam(),
};

const LISTED = 60;
/** In rem. */
const ROW_HEIGHT = 1;

interface Scene {
  rows: TriangleRow[];
  split: TriangleSplit;
  everything: boolean;
  onChoose: (n: number, k: number) => void;
}

/** The least width of a column that holds `count`, in rem. */
function columnWidth(count: number): number {
  return 0.7 + 0.45 * whole(count).length;
}

function draw({ rows, split, everything, onChoose }: Scene, { width, height, rem }: Size): Drawing {
  const last = rows.length - 1;
  const margin = (2.6 + columnWidth(rows[last]?.sum ?? 0)) * rem;
  const across = Math.min(3.4 * rem, (width - margin - rem) / last);
  const down = Math.min(2.2 * rem, (height - 2.2 * rem) / last);
  const [left, top] = [margin + 0.3 * rem, 1.9 * rem];
  const at = (n: number, k: number): Point => [left + (k - 0.5) * across, top + (n - 0.5) * down];
  const size: Point = [Math.min(across - 3, (columnWidth(split.cell.count) + 0.1) * rem), down - 2];
  const { cell: chosen } = split;
  const parents = split.branches.map(({ parent }) => parent);
  const name = ({ n, k }: TriangleCell): string => `${n} ${k}`;

  const looks = new Map<string, "visited" | "first" | "second" | "chosen">();
  if (everything) for (const [, parent] of split.arrows) looks.set(name(parent), "visited");
  for (const [index, parent] of parents.entries())
    looks.set(name(parent), index === 0 ? "first" : "second");
  looks.set(name(chosen), "chosen");
  const cell = (each: TriangleCell): VNode => (
    <Cell
      key={name(each)}
      centre={at(each.n, each.k)}
      size={size}
      text={whole(each.count)}
      look={looks.get(name(each))}
    />
  );

  const arrow = (child: TriangleCell, parent: TriangleCell): VNode => {
    const [[x, y], [toX, toY]] = [at(child.n, child.k), at(parent.n, parent.k)];
    const upwards = child.k === parent.k;
    const tone: Tone = upwards ? "second" : "first";
    const side = size[0] / 2;
    const arc = upwards
      ? {
          from: [x + side, y] as Point,
          to: [toX + side, toY + 2] as Point,
          bulge: -0.14 * across,
        }
      : {
          from: [x - side * 0.7, y - size[1] * 0.3] as Point,
          to: [toX + side * 0.7, toY + size[1] * 0.3] as Point,
        };
    return <Arrow key={`${name(child)} ${tone}`} {...arc} tone={tone} head={0.36 * rem} />;
  };
  const inside = parents.filter(({ n, k }) => n > 0 && k > 0);

  const marks = (
    <g class="count-triangle">
      <rect
        class="count-row"
        x={0.3 * rem}
        y={at(chosen.n, 0)[1] - down / 2}
        width={left + chosen.n * across - 0.3 * rem}
        height={down}
        rx={4}
      />
      <path
        class="axis-line"
        fill="none"
        d={`M${margin} ${top + last * down}V${top - 2}H${left + last * across}`}
      />
      {rows.map(({ counts }, n) => counts.map((count, k) => k > 0 && cell({ n, k, count })))}
      {inside.filter(({ count }) => count === 0).map(cell)}
      {inside.map((parent) => arrow(chosen, parent))}
      <g class="count-deeper">
        {everything &&
          split.arrows
            .filter(([child]) => child.n < chosen.n)
            .map(([child, parent]) => arrow(child, parent))}
      </g>
    </g>
  );
  const heading = top - 0.75 * rem;
  const heads = {
    edge: [margin, top - 2] as Point,
    top: rows.map(
      (_, k) =>
        k > 0 && (
          <text key={k} class="count-head" x={at(k, k)[0]} y={heading}>
            {k === 1 ? "k = 1" : k}
          </text>
        ),
    ),
    left: rows.map(
      ({ sum }, n) =>
        n > 0 && (
          <g key={n}>
            <text class="count-head" x={1.1 * rem} y={at(n, 0)[1]}>
              {n}
            </text>
            <text class="count-sum count-end" x={margin - 0.5 * rem} y={at(n, 0)[1]}>
              {whole(sum)}
            </text>
          </g>
        ),
    ),
    corner: (
      <>
        <text class="count-head" x={1.1 * rem} y={heading}>
          n
        </text>
        <text class="count-head count-end" x={margin - 0.5 * rem} y={heading}>
          p(n)
        </text>
      </>
    ),
  };
  const onPick = ([x, y]: Point): void => {
    const [n, k] = [Math.ceil((y - top) / down), Math.ceil((x - left) / across)];
    if (k >= 1 && k <= n && n <= last) onChoose(n, k);
  };
  return { marks, heads, focus: at(chosen.n, chosen.k), onPick };
}

function equation({ cell, branches }: TriangleSplit): string {
  const named = ({ n, k }: TriangleCell): string => `P(${n},${k})`;
  const valued = ({ count }: TriangleCell): string => texNumber(whole(count));
  const parents = branches.map(({ parent }) => parent);
  return [named(cell), parents.map(named).join("+"), parents.map(valued).join("+"), valued(cell)]
    .filter(Boolean)
    .join(" = ");
}

export function Triangle(): VNode {
  const t = words().triangle;
  const [{ n, k, rows: linkedRows, whole: everything }, update] = useLink(params);
  const last = Math.max(linkedRows, n);
  const { rows } = useMemo(() => engine.triangle(last), [last]);
  const split = useMemo(() => engine.triangleSplit(n, k, LISTED), [n, k]);
  const choose = (row: number, column: number): void => {
    const next = Math.max(1, Math.min(row, range.max()));
    update({
      n: next,
      k: Math.max(1, Math.min(column, next)),
      rows: Math.max(linkedRows, Math.min(last, Math.max(n, next))),
    });
  };
  const summary = t.summary(
    n,
    k,
    split.cell.count,
    split.branches.map(({ parent }) => parent.count),
  );
  useAnnouncement(summary);
  useClicker({
    next: () => (k < n ? choose(n, k + 1) : choose(n + 1, 1)),
    back: () => (k > 1 ? choose(n, k - 1) : choose(n - 1, n - 1)),
  });
  const widest = Math.max(...(rows[last]?.counts ?? []));

  return (
    <div class="with-aside count-split">
      <div class="stack">
        <Figure
          kind="stage"
          name={`triangle-${n}-${k}`}
          caption={<Tex tex={equation(split)} />}
          csv={() => [
            ["n", "p(n)", ...rows.map((_, column) => `k = ${column}`)],
            ...rows.map(({ counts, sum }, row) => [row, sum, ...counts]),
          ]}
        >
          <Sheet
            label={`${t.label} ${summary}`}
            least={[
              columnWidth(widest) * last + columnWidth(rows[last]?.sum ?? 0) + 3.6,
              ROW_HEIGHT * last + 2.2,
            ]}
            onArrow={([right, down]) => choose(n + down, k + right)}
          >
            {(size) => draw({ rows, split, everything, onChoose: choose }, size)}
          </Sheet>
        </Figure>
        <div class="row">
          <NumberField
            steppers
            label="n"
            param={params.n}
            value={n}
            onChange={(next) => update({ n: next })}
          />
          <NumberField
            steppers
            label="k"
            param={params.k}
            value={k}
            onChange={(next) => update({ k: next })}
          />
          <Toggle
            label={t.everything}
            checked={everything}
            onChange={(on) => update({ whole: on })}
          />
        </div>
      </div>
      <Branches split={split} />
    </div>
  );
}
