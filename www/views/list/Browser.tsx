// The partitions of n under some rules, beside the index of one or the comparison of two.

import type { VNode } from "preact";
import {
  Choice,
  JobStatus,
  Notice,
  NumberField,
  ParsedField,
  PartitionField,
  PlacePager,
  Select,
} from "../../controls";
import { type RuleName, rulesText } from "../../controls/rules/param";
import { AddRule } from "../../controls/rules/RulesEditor";
import { cellCount } from "../../draw/geometry";
import { engine } from "../../engine/local";
import type { Rules } from "../../engine/types";
import { Frame } from "../../frame/Frame";
import { revealed } from "../../state";
import { partitionText, shortened, whole } from "../../words/format";
import { problemOf } from "../../words/problems";
import type { Shown } from "./Gallery";
import { readListable, Terms } from "./IndexPanel";
import type { TabProps } from "./link";
import { ComparedField, Verdicts } from "./OrdersPanel";
import { Page } from "./Page";
import { type Listing, useListing } from "./useListing";
import { words as t } from "./words";

function Jump({ shown, onJump }: { shown: Shown; onJump: (place: bigint) => void }): VNode {
  const last = whole(shown.count - 1n);
  const read = (text: string): bigint => {
    const place = engine.parseBigNumber(text);
    if (place >= shown.count) throw new Error(t.pastEnd(shortened(last)));
    return place;
  };
  return (
    <ParsedField
      label={t.jumps[shown.order]}
      value={shown.start}
      onChange={onJump}
      read={read}
      write={whole}
      width={Math.min(26, Math.max(5, last.length))}
    />
  );
}

/** The engine gives the rule's key. The reader knows it by the words on its chip. */
function brokenRule({ p, sum }: Listing, rules: Rules): string | undefined {
  const problem = sum.error && problemOf(sum.error);
  if (!p || problem?.code !== "breaksRule") return undefined;
  const rule = { [problem.rule]: rules[problem.rule as RuleName] };
  return t.breaks(shortened(partitionText(p), 24), rulesText(rule));
}

function Selection({ state, update, listing }: TabProps & { listing: Listing }): VNode {
  const { p, q, sum, isOnPage } = listing;
  if (state.panel === "compare" && p && q) {
    return (
      <>
        <ComparedField label="A" value={p} onChange={(parts) => update({ p: parts, q })} />
        <ComparedField label="B" value={q} onChange={(parts) => update({ p, q: parts })} />
      </>
    );
  }
  const broken = brokenRule(listing, state.rules);
  const order = state.order === "length" ? "rising" : state.order;
  return (
    <>
      <PartitionField
        placeholder=""
        read={readListable}
        width={17}
        value={p ?? []}
        onChange={(parts) => update({ p: parts, n: cellCount(parts), at: null })}
      />
      {broken ? <Notice kind="problem">{broken}</Notice> : <JobStatus job={sum} />}
      {!p && <p class="muted">{t.aboutIndex}</p>}
      {p && sum.value && (
        <Terms
          parts={p}
          rules={state.rules}
          isColoured={state.order === "rising"}
          sum={sum.value}
          onFind={isOnPage ? undefined : () => update({ at: sum.value?.index, order })}
        />
      )}
    </>
  );
}

export function Browser(props: TabProps): VNode {
  const { tabs, state, update, bind } = props;
  const listing = useListing(props);
  const { job, size, p, q } = listing;
  const shown = revealed(job.latest);
  const isComparing = state.panel === "compare";
  return (
    <Frame
      text={isComparing ? { ...t.page, intro: t.compareIntro } : t.page}
      tabs={tabs}
      job={job.error ? undefined : job}
      picture={<Page {...props} listing={listing} />}
      controls={
        <>
          <AddRule kind="primary" {...bind("rules", { at: null, p: null })} />
          <NumberField label="n" steppers width={1} {...bind("n", { at: null })} />
          <PlacePager
            count={shown?.count ?? 0n}
            size={size}
            start={shown ? listing.position : 0n}
            onMove={listing.moveTo}
          />
        </>
      }
      detail={isComparing && (p && q ? <Verdicts one={p} other={q} /> : <p />)}
      side={
        <>
          {shown && shown.count > size && (
            <Jump shown={shown} onJump={(at) => update({ at, p: isComparing ? state.p : null })} />
          )}
          <Selection {...props} listing={listing} />
        </>
      }
      more={
        <>
          <Choice label={t.show} options={t.shows} {...bind("show")} />
          <Select label={t.order} options={t.orders} {...bind("order", { at: null })} />
        </>
      }
    />
  );
}
