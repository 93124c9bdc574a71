// What odds add to the lattice: the chances of steps.
import type { VNode } from "preact";
import type { Fraction, OddsLaw } from "../../engine/types";
import { fractionText } from "../../words/format";
import { type Box, between, exitEnd, type Layout, sum } from "./layout";

/** Up to this height every step has space for its chance, if the levels are so many rem apart. */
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
    // Labels that collide are left out. But if the selected node has just two, they are moved
    // apart.
    const pair = from === selected && marks.length === 2;
    if (collide && pair) {
      const middle = sum(marks.map(({ at }) => at.x)) / 2;
      for (const [exit, { at, text }] of marks.entries())
        at.x = middle + (exit ? -0.3 : 0.3) * textSize * text.length;
    }
    return (collide && !pair ? [] : marks).map(({ at, text }) => (
      <text key={`${from} ${at.x}`} dy="0.35em" class={from === selected ? "" : "other"} {...at}>
        {text}
      </text>
    ));
  });
  return (
    // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group cannot take the focus
    <g class="walk-chance" font-size={textSize} aria-hidden="true">
      {labels}
    </g>
  );
}
