import "./style.css";
import { ArrowLeftRight, Dices } from "lucide";
import type { VNode } from "preact";
import { Button, PartitionField } from "../../controls";
import { cellCount } from "../../draw/geometry";
import { engine, limit } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { Frame } from "../../frame/Frame";
import { address } from "../../link/address";
import { choiceParam, numberParam, optionalParam, partitionParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Transport } from "../../player/Transport";
import { commonWords } from "../../words/common";
import { AllOfN } from "./AllOfN";
import { Rule } from "./Rule";
import { Stage } from "./Stage";
import { useTrip } from "./useTrip";
import { words as t } from "./words";

const params = {
  tab: optionalParam(choiceParam(["move", "pairs"])),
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

export default function Franklin(): VNode {
  const [{ p: parts, n, page, ...state }, update, bind] = useLink(params);
  const { query } = address.value;
  // A link that names an n and no diagram is about the pairs.
  const tab = state.tab ?? (query.p === undefined && (query.n ?? query.page) ? "pairs" : "move");
  const tabs = { options: t.tabs, ...bind("tab"), value: tab };
  const change = (p: Partition, continuing?: boolean): void =>
    update({ p, tab: state.tab || query.n || query.page ? "move" : null }, continuing);
  const trip = useTrip(parts, change);

  if (tab === "pairs") {
    return (
      <AllOfN
        tabs={tabs}
        n={n}
        nParam={params.n}
        page={page}
        onChange={(changes) => update({ ...changes, tab })}
        onPlay={trip.startFrom}
      />
    );
  }
  return (
    <Frame
      text={t.page}
      tabs={tabs}
      picture={<Stage parts={parts} trip={trip} onChange={change} />}
      controls={
        <>
          <Button
            kind="primary"
            icon={ArrowLeftRight}
            label={trip.isAway ? t.moveBack : t.move}
            shortcut="M"
            disabled={!trip.canMove}
            onClick={trip.move}
          />
          <PartitionField value={parts} onChange={change} width={12} />
        </>
      }
      player={<Transport player={trip.player} />}
      side={
        <>
          <Rule trip={trip} onPlay={trip.startFrom} />
          <Button
            icon={Dices}
            label={commonWords.random}
            shortcut="R"
            onClick={() => change(randomLike(parts))}
          />
        </>
      }
    />
  );
}
