// Locey's recursion for one number line: its partitions, sorted by their copies of the part taken.
import type { VNode } from "preact";
import { inPixels, useSize } from "../../draw/useSize";
import type { CopiesTerm, FeasibleSet, NumberLine, Recursion } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { revealed } from "../../state";
import { equals, short, words as t } from "./words";

/** In rem. */
const LARGEST_CELL = 1.6;
const SMALLEST_CELL = 0.25;

export interface Counted extends Recursion {
  /** What is left to share out on this line. */
  set: FeasibleSet;
  part: number;
  /** How often the partition that X stands for has the part from here on. */
  copies: number;
}

/** For the first of `lines`. A part 0 leaves nothing to count. */
export function useRecursion(lines: NumberLine[], zeros: boolean): Job<Counted> {
  const { total = 0, part = 0 } = lines[0] ?? {};
  const set = { total, parts: lines.length, zeros };
  const copies = lines.filter((line) => line.part === part).length;
  return useWork(part > 0 ? [set, part, copies] : null, (call) =>
    call("feasibleRecursion", set, part).then((found) => ({ ...found, set, part, copies })),
  );
}

const symbol = (zeros: boolean, ...numbers: number[]): string =>
  `${zeros ? "P₀" : "P"}(${numbers.join(",\u202f")})`;

export function shortcutText({ set, part, beginning, shortcut, shortcutFrom }: Counted): string {
  const { total, parts, zeros } = set;
  const holds = part >= shortcutFrom;
  const half = zeros ? `${total}/2` : `(${total}−${parts}+2)/2`;
  const condition = `${part}\u00a0${holds ? "≥" : "<"}\u00a0${half}`;
  const gives = `${symbol(zeros, total - part, parts - 1)}\u00a0${equals(shortcut)}\u00a0${short(shortcut)}`;
  const verdict = holds
    ? t.shortcut(condition, part, gives)
    : t.noShortcut(condition, part, gives, short(beginning));
  return revealed(verdict) ?? t.predictCopies(part, zeros);
}

type SketchProps = Pick<Counted, "set" | "part"> & Pick<CopiesTerm, "least">;

/** The full rows, and under them the box that the other cells must fit. */
function Sketch({ set, part, least }: SketchProps): VNode {
  const [box, { width, height, rem }] = useSize();
  const fitting = Math.min(LARGEST_CELL * rem, (width - 2) / part);
  const down = Math.min(Math.max(fitting, rem), (height - 2) / set.parts);
  const across = Math.min(fitting, Math.max(down, (3.5 * rem) / part));
  const [full, rest] = [least * down, set.total - least * part];
  const [spaceWidth, spaceHeight] = [(part - 1) * across, (set.parts - least) * down];
  const lines = (count: number, pitch: number, line: (at: number) => string): string[] =>
    Array.from({ length: pitch < SMALLEST_CELL * rem ? 0 : count }, (_, at) => line(at * pitch));
  const grid = [
    ...lines(part, across, (x) => `M${x} 0v${full}`),
    ...lines(least, down, (y) => `M0 ${y}h${part * across}`),
  ];
  return (
    <div class="board" ref={box}>
      <svg {...inPixels(width, height)} aria-hidden="true">
        {down > 0 && across > 0 && (
          <g
            transform={`translate(${(width - part * across) / 2} ${(height - set.parts * down) / 2})`}
          >
            <rect class="full" width={part * across} height={full} />
            <path d={grid.join("")} />
            <rect class="space" y={full} width={spaceWidth} height={spaceHeight} />
            <text x={spaceWidth / 2} y={full + spaceHeight / 2} dy="0.35em" text-anchor="middle">
              {spaceHeight > 0.9 * rem && rest}
            </text>
          </g>
        )}
      </svg>
    </div>
  );
}

export function Copies({ set, part, copies, count, terms }: Counted): VNode {
  const { total, parts, zeros } = set;
  return (
    <div class="feasible-copies">
      <p>
        {t.into(total, parts)}
        {t.capped(part)}: {symbol(zeros, total, parts, part)}&nbsp;{revealed(equals(count)) ?? "="}
        &nbsp;
        <strong class="result">{short(count)}</strong>
      </p>
      <ol>
        {terms.map(({ least, most, ways }, place) => {
          // Marking the term that holds X’s partition gives away its next parts, so it counts as a
          // result.
          const isOwn = revealed(least <= copies && copies <= most);
          return (
            <li key={least} class={isOwn ? "own" : undefined}>
              <Sketch {...{ set, part, least }} />
              <span>
                {t.copiesOf(least, most > least, part)}
                {isOwn && <b> ← X</b>}
              </span>
              <span class="muted">
                {most > least ? "…" : symbol(zeros, total - least * part, parts - least, part - 1)}
              </span>
              <strong class="result">
                {place > 0 && "+\u00a0"}
                {short(ways)}
              </strong>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
