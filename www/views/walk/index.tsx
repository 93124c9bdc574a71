import "./style.css";
import { Footprints } from "lucide";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Button, Notice, NumberField, SeedField } from "../../controls";
import { Frame } from "../../frame/Frame";
import { Transport } from "../../player/Transport";
import { chance, partitionText, shortened, whole } from "../../words/format";
import { LatticeFigure } from "./LatticeFigure";
import { NodePanel } from "./NodePanel";
import { OddsPanel } from "./OddsPanel";
import { useTabs } from "./useTabs";
import { params, useWalk } from "./useWalk";
import { MANY, SOME, useWalkClicker } from "./useWalkClicker";
import { NoWalker, WalkerPanel } from "./WalkerPanel";
import { words as t } from "./words";

export default function Walk(): VNode {
  const walk = useWalk();
  const { n, draws, odds, p, bind, selected, player, send } = walk;
  const tabs = useTabs(walk);
  // Formatting the first decimal loads Intl, which is slow. Do it now, and not during the first
  // tap.
  useEffect(() => void chance(0), []);
  useWalkClicker(walk);
  const sending = (count: number) => ({
    disabled: draws + count > params.draws.bounds()[1],
    onClick: () => send(count),
  });
  return (
    <Frame
      text={{ ...t.page, ...t.tabPages[tabs.value] }}
      tabs={tabs}
      picture={<LatticeFigure {...walk} />}
      job={walk.job}
      controls={
        <>
          <Button kind="primary" icon={Footprints} label={t.one} shortcut="W" {...sending(1)} />
          <Button label={`+${whole(SOME)}`} {...sending(SOME)} />
          <Button label={`+${whole(MANY)}`} {...sending(MANY)} />
          <NumberField steppers label="n" width={2} {...bind("n", { p: null, path: 1 })} />
        </>
      }
      player={<Transport player={player} />}
      detail={
        selected === undefined ? (
          <>
            {p && <Notice kind="problem">{t.tooHigh(shortened(partitionText(p)), n)}</Notice>}
            {draws === 0 ? <NoWalker {...walk} /> : <WalkerPanel {...walk} />}
          </>
        ) : odds ? (
          <OddsPanel {...walk} selected={selected} odds={odds} />
        ) : (
          <NodePanel {...walk} selected={selected} />
        )
      }
      more={<SeedField {...bind("seed")} />}
    />
  );
}
