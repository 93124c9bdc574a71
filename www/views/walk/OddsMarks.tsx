// What odds add to the lattice: the chances of steps, and a tick at each level that is fair.
import type { VNode } from "preact";
import type { Fraction, OddsLaw } from "../../engine/types";
import { isFair } from "../../lab/nudge";
import { fractionText } from "../../words/format";
import { type Box, between, exitEnd, type Layout, levelOf } from "./layout";

/** Up to this height every step has room for its chance, if the levels are so many rem apart. */
const LABELLED = { height: 4, apart: 1.75 };

interface OddsMarksProps {
  layout: Layout;
  law: OddsLaw;
  selected: number | undefined;
  /** A walker on its way shows the chances before it, and no others. */
  onTheWay: boolean;
  textSize: number;
}

export function OddsMarks({ layout, law, selected, onTheWay, textSize }: OddsMarksProps): VNode {
  const { lattice, boxes, rem } = layout;
  const apart = (boxes[0] as Box).y - (boxes[1] as Box).y;
  const height = lattice.levels.length - 1;
  const all = !onTheWay && height <= LABELLED.height && apart > LABELLED.apart * rem;
  const labels = lattice.nodes.flatMap(({ exits }, from) => {
    if (exits.length < 2 || !(all || from === selected)) return [];
    const marks = exits.map(({ to }, exit) => ({
      at: between(boxes[from] as Box, exitEnd(layout, from, to), 0.5),
      text: fractionText(law.exits[from]?.[exit] as Fraction),
    }));
    const collide = marks.some((one, place) =>
      marks
        .slice(0, place)
        .some(
          ({ at, text }) => Math.abs(at.x - one.at.x) < 0.25 * textSize * (text + one.text).length,
        ),
    );
    return (collide ? [] : marks).map(({ at, text }) => (
      <text key={`${from} ${at.x}`} dy="0.35em" class={from === selected ? "" : "other"} {...at}>
        {text}
      </text>
    ));
  });
  const ticks = lattice.levels.map((_, level) => {
    if (level < 2 || level === height || !isFair(law, level)) return "";
    const { x, y, width } = boxes[levelOf(lattice, level).start] as Box;
    const size = 0.25 * textSize;
    return `M${x - width / 2 - 0.6 * layout.cell - 4 * size} ${y}l${size} ${size}l${2 * size} ${-2.5 * size}`;
  });
  return (
    // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group cannot take the focus
    <g class="walk-chance" font-size={textSize} aria-hidden="true">
      {labels}
      <path class="walk-ticks result" d={ticks.join("")} />
    </g>
  );
}
