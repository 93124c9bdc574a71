import "./style.css";
import { Eraser, Footprints } from "lucide";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../controls/Button";
import { JobStatus } from "../../controls/JobStatus";
import { Notice } from "../../controls/Notice";
import { NumberField } from "../../controls/NumberField";
import { Toggle } from "../../controls/Toggle";
import { Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { asNumber } from "../../engine/fraction";
import { engine, limit } from "../../engine/local";
import type { LatticePath } from "../../engine/types";
import { View } from "../../frame/View";
import { flagParam, numberParam, optionalParam, partitionParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { usePlayer } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { commonWords } from "../../words/common";
import { partitionText, percent, shortened } from "../../words/format";
import { LatticePicture } from "./LatticePicture";
import { nodesOf } from "./layout";
import { NodePanel, PATHS_A_PAGE, PathGallery, type Selection } from "./NodePanel";
import { useTraffic } from "./useTraffic";
import { WalkerPanel } from "./WalkerPanel";
import { words } from "./words";

const params = {
  n: numberParam(6, { min: 1, max: () => limit("LATTICE") }),
  seed: numberParam(1),
  draws: numberParam(1, { max: () => limit("LATTICE_WALKERS") }),
  tree: flagParam(),
  p: optionalParam(partitionParam([])),
  path: numberParam(1, { min: 1 }),
};

declare module "../../link/routes" {
  interface Routes {
    walk: QueryOf<typeof params>;
  }
}

const CROWDS = [100, 10_000];
const NO_PATH: LatticePath = { nodes: [0], cells: [], choices: [], oneIn: 1 };

export default function Walk(): VNode {
  const t = words();
  const [{ n, seed, draws, tree, p, path }, update] = useLink(params);
  const lattice = useMemo(() => engine.lattice(n, tree), [n, tree]);
  const [traffic, job] = useTraffic({ n, tree, seed }, draws);

  // A walker sent alone climbs before our eyes; the last of a crowd is shown at its end.
  const [sentAlone, setSentAlone] = useState<number>();
  const climbs = traffic?.walkers === sentAlone;
  const walked = traffic?.walkers ? traffic.last : NO_PATH;
  const player = usePlayer(walked.cells.length, {
    subject: traffic,
    start: climbs ? 0 : walked.cells.length,
    autoplay: climbs,
    seconds: 0.7,
  });
  const send = (count: number) => (): void => {
    setSentAlone(count === 1 ? draws + 1 : undefined);
    update({ draws: draws + count, p: null, path: 1 });
  };
  const tooMany = (count: number): boolean => draws + count > params.draws.bounds()[1];

  const top = nodesOf(lattice, -1);
  const onTheWay = player.position < player.last;
  const arrivals = top.map(
    ([at]) => (traffic?.visits[at] ?? 0) - Number(onTheWay && at === walked.nodes.at(-1)),
  );
  const tally = t.arrived(
    arrivals.reduce((sum, count) => sum + count, 0),
    (traffic?.walkers ?? 0) - Number(onTheWay),
  );
  useAnnouncement(climbs || job.running ? undefined : tally);

  const selection = useMemo((): Selection | undefined => {
    const place = lattice.nodes.findIndex(({ parts }) => p && String(parts) === String(p));
    const node = lattice.nodes[place];
    if (!node) return undefined;
    const chosen = Math.min(path, node.paths) - 1;
    const first = chosen - (chosen % PATHS_A_PAGE);
    const paths = engine.latticePaths(n, tree, place, first, first + PATHS_A_PAGE);
    return {
      place,
      node,
      paths,
      first,
      chosen,
      choose: (index) => update({ path: index + 1 }, true),
    };
  }, [lattice, p, path]);
  const select = (place: number | undefined, continuing?: boolean): void =>
    update({ p: lattice.nodes[place ?? -1]?.parts ?? null, path: 1 }, continuing);
  const chosenPath = selection?.paths[selection.chosen - selection.first];

  return (
    <View text={t.page}>
      <div class="row">
        <Button
          kind="primary"
          icon={Footprints}
          label={t.one}
          shortcut="W"
          disabled={tooMany(1)}
          onClick={send(1)}
        />
        {CROWDS.map((count) => (
          <Button
            key={count}
            label={t.many(count)}
            disabled={tooMany(count)}
            onClick={send(count)}
          />
        ))}
        <Button
          iconOnly
          icon={Eraser}
          label={t.reset}
          disabled={draws === 0}
          onClick={() => update({ draws: 0 })}
        />
        <NumberField
          steppers
          label="n"
          param={params.n}
          value={n}
          onChange={(next) => update({ n: next, p: null, path: 1 })}
          width={2}
        />
        <NumberField
          label={commonWords().seed}
          param={params.seed}
          value={seed}
          onChange={(next) => update({ seed: next })}
        />
        <Toggle label={t.tree} checked={tree} onChange={(on) => update({ tree: on, path: 1 })} />
        <JobStatus job={job} />
      </div>
      {p && !selection && (
        <Notice kind="problem">{t.tooHigh(shortened(partitionText(p)), n)}</Notice>
      )}
      <div class="with-aside walk">
        <Figure
          kind="stage"
          name="lattice"
          title={
            <Legend
              items={[
                { label: <strong data-tally>{tally}</strong>, colour: "var(--cell)", filled: true },
                { label: t.exact, colour: "var(--ink)", width: 2.5 },
                { label: t.fair(top.length), colour: "var(--second)", dash: "5 4" },
              ]}
            />
          }
          csv={() => [
            t.csv,
            ...top.map(([, { parts, paths, probability }], index) => [
              partitionText(parts),
              arrivals[index] ?? 0,
              paths,
              probability.numerator,
              probability.denominator,
            ]),
          ]}
        >
          <LatticePicture
            lattice={lattice}
            traffic={traffic}
            arrivals={arrivals}
            trail={
              chosenPath
                ? { path: chosenPath, position: chosenPath.cells.length }
                : { path: walked, position: player.position }
            }
            selected={selection?.place}
            onSelect={select}
          />
          {selection ? (
            <p class="walk-hint result">
              {t.brief(
                partitionText(selection.node.parts),
                selection.node.paths,
                percent(asNumber(selection.node.probability)),
              )}
            </p>
          ) : (
            <p class="walk-hint">{t.hint}</p>
          )}
        </Figure>
        {selection ? (
          <NodePanel
            lattice={lattice}
            traffic={traffic}
            selection={selection}
            onClose={() => select(undefined)}
          />
        ) : (
          <WalkerPanel
            lattice={lattice}
            number={traffic?.walkers ?? 0}
            path={walked}
            player={player}
            onNextWalker={send(1)}
          />
        )}
      </div>
      {selection && <PathGallery lattice={lattice} selection={selection} />}
    </View>
  );
}
