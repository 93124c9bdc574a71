import "./style.css";
import { Footprints } from "lucide";
import type { VNode } from "preact";
import { Button, Notice, NumberField, SeedField } from "../../controls";
import { Frame } from "../../frame/Frame";
import { Transport } from "../../player/Transport";
import { resultsHidden, useClicker } from "../../state";
import { partitionText, shortened, whole } from "../../words/format";
import { LatticeFigure } from "./LatticeFigure";
import { NodePanel } from "./NodePanel";
import { params, useWalk } from "./useWalk";
import { WalkerPanel } from "./WalkerPanel";
import { words as t } from "./words";

const [SOME, MANY] = [100, 10_000];

export default function Walk(): VNode {
  const walk = useWalk();
  const { n, draws, tree, p, update, bind, selected, player, send } = walk;
  const climbing = player.position < player.last;
  // While results wait, a clicker shows one walker, then a crowd, and only then the exact law.
  useClicker({
    next: climbing ? player.next : () => send(resultsHidden.value && draws > 0 ? MANY : 1),
    back: player.back,
    hasMore: climbing || (draws < SOME && selected === undefined),
  });
  const sending = (count: number) => ({
    disabled: draws + count > params.draws.bounds()[1],
    onClick: () => send(count),
  });
  return (
    <Frame
      text={tree ? { ...t.page, intro: t.treeIntro } : t.page}
      tabs={{
        options: t.tabs,
        value: tree ? "tree" : "lattice",
        onChange: (tab) => update({ tree: tab === "tree", path: 1 }),
      }}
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
            <WalkerPanel {...walk} />
          </>
        ) : (
          <NodePanel {...walk} selected={selected} />
        )
      }
      more={<SeedField {...bind("seed")} />}
    />
  );
}
