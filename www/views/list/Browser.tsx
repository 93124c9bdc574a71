// The partitions of n under some rules, a page at a time, beside what is selected.
import { Download } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { BigNumber } from "../../controls/BigNumber";
import { Button } from "../../controls/Button";
import { Choice, Select } from "../../controls/Choice";
import { JobStatus } from "../../controls/JobStatus";
import { NumberField } from "../../controls/NumberField";
import { RulesEditor } from "../../controls/rules/RulesEditor";
import { cellCount } from "../../draw/geometry";
import type { Partition } from "../../engine/types";
import { useJob, useWork } from "../../engine/useJob";
import { downloadCsv } from "../../export/download";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import { commonWords } from "../../words/common";
import { partitionText, roughly, shortened, whole } from "../../words/format";
import { problemOf } from "../../words/problems";
import { entriesOf, Gallery, isSame, type Shown } from "./Gallery";
import { IndexPanel, termColour } from "./IndexPanel";
import { type LinkProps, params } from "./link";
import { OrdersPanel } from "./OrdersPanel";
import { Paging } from "./Paging";
import { words } from "./words";

const PAGE_SIZES = { diagrams: 24, text: 60 };

function savePage(shown: Shown): void {
  const t = words();
  const rows = entriesOf(shown).map(({ place, parts }) => [
    place,
    parts.length,
    partitionText(parts, { powers: false }),
  ]);
  downloadCsv(`partitions-of-${shown.n}`, [
    [t.places[shown.order], t.length, commonWords().partition],
    ...rows,
  ]);
}

export function Browser({ state, update }: LinkProps): VNode {
  const t = words();
  const { n, rules, show, order, at, panel } = state;
  const size = PAGE_SIZES[show];
  const job = useWork<Shown>([n, rules, order, size, at], async (call) => {
    const page = await call("galleryPage", n, rules, order, size, at ?? undefined);
    return { ...page, n, rules, order };
  });
  const shown = job.latest;
  const isEmpty = job.error && problemOf(job.error)?.code === "emptyFamily";

  const members = shown?.groups.flatMap((group) => group.members) ?? [];
  const standIn = (share: number): Partition | undefined =>
    members[Math.floor(members.length * share)];
  const isComparing = panel === "compare";
  const isUsable = state.p && (isComparing || cellCount(state.p) === shown?.n);
  // A jump to an index selects what it lands on; a comparison starts with two from the page.
  const landed = at !== null && order !== "length" ? members[0] : undefined;
  const p = (isUsable ? state.p : null) ?? landed ?? (isComparing ? standIn(0.6) : undefined);
  const q = state.q ?? standIn(0.4);
  const [turn, setTurn] = useState<"p" | "q">("q");
  const select = (parts: Partition): void => {
    update(isComparing ? { p, q, [turn]: parts } : { p: parts });
    if (isComparing) setTurn(turn === "p" ? "q" : "p");
  };
  // Where there are pages, a clicker turns them instead.
  const step = (way: number): void => {
    const parts = members[members.findIndex((each) => isSame(each, p)) + way];
    if (parts) update({ p: parts }, true);
  };
  useClicker({ next: () => step(1), back: () => step(-1) });
  const sum = useJob("indexSum", p && shown && !isComparing ? [p, shown.rules] : null);
  // Only in rising order do the partitions that an index counts stand before it.
  const isColoured = shown?.order === "rising";
  const caption = (): string => {
    if (!p) return t.select;
    if (!sum.value) return "\u00a0";
    const [text, { index }] = [shortened(partitionText(p), 40), sum.value];
    return isColoured ? t.colours(Number(index), text) : t.elsewhere(text, whole(index));
  };
  useAnnouncement(
    job.value && `${roughly(job.value.count, 9)} ${t.partitionsOf(job.value.count, n)}`,
  );

  return (
    <>
      <div class="row">
        <NumberField
          label="n"
          steppers
          param={params.n}
          value={n}
          onChange={(next) => update({ n: next, at: null })}
        />
        <RulesEditor
          value={rules}
          onChange={(next) => update({ rules: next, at: null, p: null })}
        />
      </div>
      <div class="with-aside">
        <div class="list-sheet">
          <div class="list-bar">
            <h2>
              {shown && <BigNumber value={shown.count} />}
              {isEmpty && "0"}{" "}
              {shown || isEmpty ? t.partitionsOf(shown?.count ?? 0n, shown?.n ?? n) : ""}
            </h2>
            <div class="row">
              <Choice
                hideLabel
                label={t.show}
                options={t.shows}
                value={show}
                onChange={(next) => update({ show: next })}
              />
              <Select
                hideLabel
                label={t.order}
                options={t.orders}
                value={order}
                onChange={(next) => update({ order: next, at: null })}
              />
              <Button
                kind="quiet"
                iconOnly
                icon={Download}
                label={t.savePage}
                disabled={!shown}
                onClick={() => shown && savePage(shown)}
              />
            </div>
          </div>
          <div class="list-status">
            <JobStatus job={job} />
            {job.error && at !== null && (
              <Button label={t.first} onClick={() => update({ at: null })} />
            )}
          </div>
          {shown && (
            <Gallery
              shown={shown}
              show={show}
              selected={isComparing ? [p, q] : [p]}
              colourOf={(parts) =>
                isColoured && p && sum.value ? termColour(sum.value, p, parts) : undefined
              }
              onSelect={select}
            />
          )}
          {shown && shown.count <= members.length && !isComparing && (
            <p class="list-caption">{caption()}</p>
          )}
          {shown && shown.count > members.length && (
            <Paging
              shown={shown}
              size={size}
              onMove={(place, continuing) =>
                update({ at: place, ...(isComparing ? {} : { p: null }) }, continuing)
              }
            />
          )}
        </div>
        {q && (
          <div class="stack">
            <Choice
              hideLabel
              label={t.panel}
              options={t.panels}
              value={panel}
              onChange={(next) => update({ panel: next })}
            />
            {isComparing && p ? (
              <OrdersPanel
                one={p}
                other={q}
                next={turn === "p" ? "A" : "B"}
                onChange={(one, other) => update({ p: one, q: other })}
              />
            ) : (
              <IndexPanel
                parts={p}
                rules={rules}
                isColoured={isColoured}
                job={sum}
                onChange={(parts) => update({ p: parts, n: cellCount(parts), at: null })}
                onFind={
                  members.some((each) => isSame(each, p))
                    ? undefined
                    : (index) => update({ at: index, order: order === "length" ? "rising" : order })
                }
              />
            )}
          </div>
        )}
      </div>
    </>
  );
}
