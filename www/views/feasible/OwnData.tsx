// Your own data: real counts as one member of their feasible set.
import { ClipboardPaste, Dices, Link } from "lucide";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Button, Choice, Dialog, JobStatus, Notice, Select } from "../../controls";
import { ferrersLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { copyText } from "../../export/clipboard";
import { Frame } from "../../frame/Frame";
import { linkTo } from "../../link/address";
import { nextSeed } from "../../link/params";
import { layout, useClicker, useUnshared } from "../../state";
import { language } from "../../words/catalogue";
import { Appraised, Standings } from "./Appraised";
import { DataEntry, selectEntry } from "./DataEntry";
import { Draws } from "./Density";
import { CHARTS, type TabProps } from "./link";
import { DataTable, refusalText } from "./table/DataTable";
import { summary } from "./table/summary";
import { useData } from "./useData";
import { dataWords as t, tableWords, words } from "./words";

export function OwnData(props: TabProps): VNode {
  const { tabs, state, update } = props;
  const { chart, seed } = state;
  const data = useData(state);
  const appraisal = data.shown?.appraisal;
  useUnshared(data.entry.id > 0 && t.unshared);
  // Where there is no side column, the entry lies over the picture.
  const [asked, setAsked] = useState(false);
  const isBeside = layout.value === "laptop";
  const isOpen = asked && !isBeside;
  const enter = (): void => (isBeside ? selectEntry() : setAsked(true));
  const { grid, read } = data;
  const { choices } = data.entry;
  const said = useMemo(() => read && grid && summary(read, grid, choices), [grid, language.value]);
  const showsTable = grid && (state.table || grid.refusal);
  const showTable = (table: boolean): void => update({ table });
  const choose = (next: typeof choices): void => {
    data.choose(next);
    if (!state.table) showTable(true);
  };
  // What was not typed here is shown as it was read, before any chart.
  const open = (file?: File): void => {
    if (!file) return;
    data.open(file);
    showTable(state.source === "counts");
    setAsked(false);
  };
  // A file may be dropped anywhere on the page.
  useEffect(() => {
    const drag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") open(event.dataTransfer.files[0]);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const) addEventListener(type, drag, listening);
    return () => listening.abort();
  });
  const turn = (by: number) => (): void =>
    update({
      table: false,
      chart: CHARTS.at((CHARTS.indexOf(chart) + (showsTable ? 0 : by)) % CHARTS.length),
    });
  useClicker({ next: turn(1), back: turn(-1) });

  const counts = appraisal?.ranks.map((band) => band.observed) ?? [];
  const copyLink = (): void => {
    const zeros = state.zeros ? "1" : undefined;
    const href = linkTo("feasible", { tab: "data", counts: `${counts}`, zeros, seed: `${seed}` });
    copyText(new URL(href, location.href).href);
  };
  const again = (): void => update({ seed: nextSeed(seed) });
  const dropped = !state.zeros && data.read?.counts.filter((count) => count === 0).length;
  const setAside = [
    state.counts && state.source === "letters" && t.countsWait,
    said && !said.isPlain && said.sentence,
    dropped && t.zerosDropped(dropped),
  ].filter(Boolean);
  const entry = <DataEntry {...props} data={data} open={open} />;
  const Charts = layout.value === "phone" ? Select : Choice;
  return (
    <Frame
      text={t.page}
      tabs={tabs}
      job={isOpen ? undefined : showsTable ? data.reading : data.job}
      picture={
        showsTable ? (
          <DataTable
            grid={grid}
            choices={choices}
            choose={choose}
            sentence={said?.sentence}
            onDone={() => showTable(false)}
          />
        ) : (
          <>
            {setAside.length > 0 && (
              <Notice>
                <span class="small">{setAside.join(" ")}</span>
              </Notice>
            )}
            {data.shown && <Appraised {...data.shown} chart={chart} />}
            {!data.shown && <Figure name="" tabular />}
          </>
        )
      }
      controls={
        <>
          <Button kind="primary" icon={ClipboardPaste} label={t.enter} onClick={enter} />
          <Charts
            hideLabel
            label={words.chart}
            options={{
              ...(grid && { table: tableWords.table }),
              ranks: t.ranks,
              ...words.measures,
            }}
            value={showsTable ? "table" : chart}
            onChange={(next) =>
              update(next === "table" ? { table: true } : { table: false, chart: next })
            }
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
          {grid?.refusal && <Notice kind="problem">{refusalText(grid)}</Notice>}
          {entry}
          <Button
            kind="primary"
            label={showsTable ? t.showTable : t.show}
            onClick={() => setAsked(false)}
          />
        </Dialog>
      )}
    </Frame>
  );
}
