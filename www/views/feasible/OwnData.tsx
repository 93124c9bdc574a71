// Your own data: real counts as one member of their feasible set.
import { ClipboardPaste, Dices, Link } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, Choice, Dialog, JobStatus, Notice, Select } from "../../controls";
import { ferrersLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { copyText } from "../../export/clipboard";
import { Frame } from "../../frame/Frame";
import { linkTo } from "../../link/address";
import { nextSeed } from "../../link/params";
import { layout, useClicker } from "../../state";
import { Appraised, Standings } from "./Appraised";
import { DataEntry, selectEntry } from "./DataEntry";
import { Draws } from "./Density";
import { CHARTS, type TabProps } from "./link";
import { totalNote, useData } from "./useData";
import { dataWords as t, words } from "./words";

export function OwnData(props: TabProps): VNode {
  const { tabs, state, update, bind } = props;
  const { chart, seed } = state;
  const data = useData(state);
  const appraisal = data.shown?.appraisal;
  // Where there is no side column, the entry lies over the picture.
  const [asked, setAsked] = useState(false);
  const isBeside = layout.value === "laptop";
  const isOpen = asked && !isBeside;
  const enter = (): void => (isBeside ? selectEntry() : setAsked(true));
  // A file may be dropped anywhere on the page.
  useEffect(() => {
    const drag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type !== "drop") return;
      data.open(event.dataTransfer.files[0]);
      setAsked(!isBeside);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const) addEventListener(type, drag, listening);
    return () => listening.abort();
  });
  const turn = (by: number) => (): void =>
    update({ chart: CHARTS.at((CHARTS.indexOf(chart) + by) % CHARTS.length) });
  useClicker({ next: turn(1), back: turn(-1) });

  const counts = appraisal?.ranks.map((band) => band.observed) ?? [];
  const copyLink = (): void => {
    const zeros = state.zeros ? "1" : undefined;
    const href = linkTo("feasible", { tab: "data", counts: `${counts}`, zeros, seed: `${seed}` });
    copyText(new URL(href, location.href).href);
  };
  const again = (): void => update({ seed: nextSeed(seed) });
  const total = !isBeside && !data.entry.overruled && data.read && totalNote(data.read);
  const dropped = !state.zeros && data.read?.counts.filter((count) => count === 0).length;
  const setAside = [
    state.counts && state.source === "letters" && t.countsWait,
    total && total.kind === "totalLeftOut" && t.notes.totalLeftOut(total, false),
    dropped && t.zerosDropped(dropped),
  ].filter(Boolean);
  const entry = <DataEntry {...props} data={data} />;
  const Charts = layout.value === "phone" ? Select : Choice;
  return (
    <Frame
      text={t.page}
      tabs={tabs}
      job={isOpen ? undefined : data.job}
      picture={
        <>
          {setAside.length > 0 && <Notice>{setAside.join(" ")}</Notice>}
          {data.shown && <Appraised {...data.shown} chart={chart} />}
          {!data.shown && <Figure name="" tabular />}
        </>
      }
      controls={
        <>
          <Button kind="primary" icon={ClipboardPaste} label={t.enter} onClick={enter} />
          <Charts
            hideLabel
            label={words.chart}
            options={{ ranks: t.ranks, ...words.measures }}
            {...bind("chart")}
          />
        </>
      }
      side={
        <>
          {isBeside && entry}
          {appraisal && <Standings appraisal={appraisal} />}
        </>
      }
      more={
        appraisal && (
          <>
            <Button icon={Dices} label={words.drawAgain} onClick={again} />
            <Button icon={Link} label={t.copyLink} onClick={copyLink} />
            <Draws {...appraisal} />
            <a href={ferrersLink(counts.filter(Boolean))}>{t.asDiagram}</a>
          </>
        )
      }
    >
      {isOpen && (
        <Dialog title={t.enter} onClose={() => setAsked(false)}>
          <JobStatus job={data.job} />
          {entry}
          <Button kind="primary" label={t.show} onClick={() => setAsked(false)} />
        </Dialog>
      )}
    </Frame>
  );
}
