// A stack of number lines. Each is one stretch of the line above, pulled out to the full width.

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { inPixels, useSize } from "../../draw/useSize";
import type { NumberLine, Stretch } from "../../engine/types";
import { eased } from "../../player/usePlayer";
import { resultsHidden, revealed } from "../../state";
import { language } from "../../words/catalogue";
import { short, words as t, xText } from "./words";

/** In rem. */
const BAR = 1.45;
const LEAST_PITCH = 3.5;
/** Lines are set this close only if that makes all of them fit. */
const TIGHT_PITCH = 2.8;
const MOST_PITCH = 5;
const LETTER = 0.48;

type Span = [left: number, right: number];

function takenSpan({ stretches, part }: NumberLine): Span {
  const taken = stretches.findIndex(({ most }) => most === part);
  return [stretches[taken - 1]?.end ?? 0, stretches[taken]?.end ?? 1];
}

interface LineProps {
  line: NumberLine;
  partsLeft: number;
  /** The part before, which no later one may exceed. */
  ceiling?: number;
  span: Span;
  /** From 0, while it is still a stretch of the line above, to 1. */
  grown: number;
  rem: number;
  /** Whether the student is yet to say which stretch is taken. */
  asks: boolean;
}

function drawLine({ line, partsLeft, ceiling, span, grown, rem, asks }: LineProps): VNode {
  const [left, right] = span;
  const at = (share: number): number => left + share * (right - left);
  const [marker, height] = [at(line.marker), BAR * rem];
  const isCapped = partsLeft > 1 && ceiling === line.stretches.at(-1)?.most;
  const cap = ceiling !== undefined && isCapped ? t.capped(ceiling) : "";
  const plain = t.into(line.total, partsLeft);
  const x = revealed(t.xOf(xText(line.x), short(line.count))) ?? xText(line.x);
  const [from, to] = takenSpan(line);
  const fitsWithin = (name: string, width: number): boolean =>
    width > (name.length + 0.4) * LETTER * rem;
  const fits = (text: string): boolean =>
    (text.length + x.length + 1) * LETTER * rem < right - left;
  const about = [plain + cap, plain].find(fits);
  const [nudge, anchor] = line.marker < 0.9 ? [0.5, "start"] : [-0.5, "end"];
  const stretch = ({ least, most, end, last }: Stretch, place: number): VNode => {
    const before = line.stretches[place - 1];
    const [start, width] = [at(before?.end ?? 0), at(end) - at(before?.end ?? 0)];
    const name = least === most ? String(least) : `${least}–${most}`;
    const kind = most === line.part && !asks ? "taken" : place % 2 ? "odd" : "even";
    const range = (): string => t.stretch(name, short((before?.last ?? 0n) + 1n), short(last));
    return (
      <g key={least} class={kind}>
        {grown === 1 && width > 2 && <title>{revealed(range())}</title>}
        <rect x={start} width={kind === "taken" ? Math.max(width, 2) : width} height={height} />
        {fitsWithin(name, width) && (
          <text x={start + width / 2} y={height / 2} dy="0.35em">
            {name}
          </text>
        )}
      </g>
    );
  };
  const pin = `M${marker} ${height - 0.08 * rem}l${0.35 * rem} ${0.6 * rem}h${-0.7 * rem}z`;
  return (
    <g class="feasible-line small" text-anchor="middle">
      {line.stretches.map(stretch)}
      <path class="feasible-own" d={pin} />
      <g opacity={grown ** 6} text-anchor="start">
        <text class="part" x={marker + nudge * rem} y={height + 0.8 * rem} text-anchor={anchor}>
          {!asks && !fitsWithin(String(line.part), at(to) - at(from)) && line.part}
        </text>
        <text class="axis-label" x={left} y={-0.3 * rem}>
          {about}
        </text>
        <text class="feasible-own" x={right} y={-0.3 * rem} text-anchor="end">
          {x}
        </text>
      </g>
    </g>
  );
}

/** Only the newest line moves, so the others are not drawn again for each frame. */
function Line(props: LineProps): VNode {
  const { line, span, grown, rem, asks } = props;
  return useMemo(
    () => drawLine(props),
    [line, ...span, grown, rem, asks, resultsHidden.value, language.value],
  );
}

/** Line k is fully there at position k. */
export function NumberLines({ lines, position }: { lines: NumberLine[]; position: number }): VNode {
  const label = t.picture;
  const [box, { width, height, rem }] = useSize();
  const [left, right, top] = [0.75 * rem, width - 0.75 * rem, 1.2 * rem];
  const space = height - top - (BAR + 0.8) * rem;
  const allFit = (lines.length - 1) * TIGHT_PITCH * rem <= space;
  const gaps = Math.max(1, allFit ? lines.length - 1 : Math.floor(space / (LEAST_PITCH * rem)));
  const pitch = Math.min(MOST_PITCH * rem, space / gaps);
  const reached = Math.min(lines.length - 1, Math.floor(position) + eased(position % 1));
  const scrolled = Math.max(0, reached - gaps);
  const across = (share: number): number => left + share * (right - left);

  const drawn = (line: NumberLine, row: number): VNode | null => {
    if (row > Math.ceil(reached) || row <= scrolled - 1) return null;
    const grown = Math.min(1, reached - row + 1);
    const above = lines[row - 1];
    const [from, to] = (above ? takenSpan(above) : [0, 1]).map(across) as Span;
    const span: Span = [from + (left - from) * grown, to + (right - to) * grown];
    const [start, middle] = [BAR * rem - pitch * grown, (BAR * rem - pitch * grown) / 2];
    const side = (x: number, end: number, endY: number): string =>
      `C${x} ${middle} ${end} ${middle} ${end} ${endY}`;
    const funnel = `M${from} ${start}${side(from, span[0], 0)}H${span[1]}${side(span[1], to, start)}z`;
    return (
      <g
        key={row}
        transform={`translate(0 ${top + (row - 1 + grown - scrolled) * pitch})`}
        opacity={Math.min(1, row - scrolled + 1)}
      >
        {above && start < 0 && <path class="bars" opacity={0.16} d={funnel} />}
        <Line
          line={line}
          partsLeft={lines.length - row}
          ceiling={above?.part}
          span={span}
          grown={grown}
          rem={rem}
          asks={resultsHidden.value && position <= row}
        />
      </g>
    );
  };

  return (
    <div class="board" ref={box}>
      <svg {...inPixels(width, height)} role="img" aria-label={label}>
        {width > 0 && lines.map(drawn)}
      </svg>
    </div>
  );
}
