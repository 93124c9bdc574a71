import "./style.css";
import { ArrowLeftRight, Dices } from "lucide";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Button } from "../../controls/Button";
import { PartitionField } from "../../controls/PartitionField";
import { cellCount } from "../../draw/geometry";
import { engine, limit } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { numberParam, partitionParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Transport } from "../../player/Transport";
import { View } from "../../shell/View";
import type { ViewEntry } from "../../shell/views";
import { commonWords } from "../../words/common";
import { AllOfN } from "./AllOfN";
import { Rule } from "./Rule";
import { Stage } from "./Stage";
import { useTrip } from "./useTrip";
import { words } from "./words";

const params = {
  p: partitionParam([7, 6, 5, 3, 2]),
  n: numberParam(12, { max: () => limit("PAIRING_SIZE") }),
  page: numberParam(1, { min: 1 }),
};

declare module "../../link/routes" {
  interface Routes {
    franklin: QueryOf<typeof params>;
  }
}

/** Other distinct parts with the same sum, unless that has few or is too large to enjoy. */
function randomLike(parts: Partition): Partition {
  const size = cellCount(parts);
  const n = size < 8 || size > 80 ? 23 : size;
  const draws = engine.sample({ sampler: "unrank", n, rules: { maxCopies: 1 } }, { draws: 8 });
  return draws.find((draw) => String(draw) !== String(parts)) ?? parts;
}

function Franklin(): VNode {
  const t = words();
  const [{ p: parts, n, page }, update] = useLink(params);
  const change = (p: Partition, continuing?: boolean): void => update({ p }, continuing);
  const trip = useTrip(parts, change);
  const top = useRef<HTMLDivElement>(null);

  const play = (p: Partition): void => {
    trip.startFrom(p);
    top.current?.scrollIntoView({ block: "nearest" });
    top.current?.querySelector("button")?.focus({ preventScroll: true });
  };

  // It need not be drawn again for each frame of the animation.
  const allOfN = useMemo(
    () => (
      <AllOfN
        n={n}
        nParam={params.n}
        page={page}
        onChoose={(next) => update({ n: next, page: 1 })}
        onPage={(next) => update({ page: next })}
        onPlay={play}
      />
    ),
    [n, page],
  );

  return (
    <View text={t.page}>
      <div class="with-aside">
        <div class="stack franklin-bench" ref={top}>
          <div class="row franklin-controls">
            <Button
              kind="primary"
              icon={ArrowLeftRight}
              label={trip.isAway ? t.moveBack : t.move}
              shortcut="M"
              disabled={!trip.canMove}
              onClick={trip.move}
            />
            <PartitionField value={parts} onChange={change} />
            <Button
              icon={Dices}
              label={commonWords().random}
              shortcut="R"
              onClick={() => change(randomLike(parts))}
            />
          </div>
          <Stage parts={parts} trip={trip} onChange={change} />
          <Transport player={trip.player} />
        </div>
        <Rule trip={trip} onPlay={play} />
      </div>
      {allOfN}
    </View>
  );
}

export const view: ViewEntry = {
  route: "franklin",
  group: "see",
  order: 2,
  name: () => words().name,
  Page: Franklin,
};
