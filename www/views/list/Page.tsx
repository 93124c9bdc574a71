// The picture of the list: its count and rules, a page of tiles, and a word on the selection.
import type { VNode } from "preact";
import { BigNumber, Button, JobStatus } from "../../controls";
import { rulesText } from "../../controls/rules/param";
import { RuleChips } from "../../controls/rules/RulesEditor";
import { Figure } from "../../draw/Figure";
import type { CsvValue } from "../../export/download";
import { revealed, useAnnouncement } from "../../state";
import { commonWords } from "../../words/common";
import { partitionText, roughly, shortened, whole } from "../../words/format";
import { powersKey } from "../../words/powers";
import { problemOf } from "../../words/problems";
import { entriesOf, Gallery, labelsOf, type Shown } from "./Gallery";
import { termColour } from "./IndexPanel";
import type { TabProps } from "./link";
import type { Listing } from "./useListing";
import { words as t } from "./words";

function csvOf(shown: Shown): CsvValue[][] {
  const rows = entriesOf(shown).map(({ place, parts }) => [
    place,
    parts.length,
    partitionText(parts, { powers: false }),
  ]);
  return [[t.places[shown.order], t.length, commonWords.partition], ...rows];
}

function captionOf({ job, p, sum }: Listing): string {
  if (!p) return job.error ? "" : t.select;
  if (!sum.value) return "\u00a0";
  const [text, { index }] = [shortened(partitionText(p), 24), sum.value];
  return job.latest?.order === "rising" && job.latest.count <= entriesOf(job.latest).length
    ? t.colours(Number(index), text)
    : t.elsewhere(text, shortened(whole(index), 30));
}

export function Page({ state, update, bind, listing }: TabProps & { listing: Listing }): VNode {
  const { job, p, q, sum } = listing;
  const shown = job.latest;
  const isEmpty = job.error && problemOf(job.error)?.code === "emptyFamily";
  const count = isEmpty ? 0n : shown?.count;
  const isComparing = state.panel === "compare";
  const noun = t.partitionsOf(revealed(count) ?? 0n, shown?.n ?? state.n);
  const rules = rulesText(state.rules);
  useAnnouncement(job.value && revealed(`${roughly(job.value.count, 9)} ${noun}. ${rules}.`));
  const caption = isComparing
    ? t.relations.next(listing.turn === "p" ? "A" : "B")
    : captionOf(listing);
  const key = powersKey(shown ? labelsOf(shown, state.show) : []);
  return (
    <Figure
      tabular
      name={`partitions-of-${state.n}`}
      title={
        <div class="row list-title not-in-step">
          <h2>
            <span class="result">{count !== undefined && <BigNumber value={count} />}</span> {noun}
          </h2>
          <RuleChips {...bind("rules", { at: null, p: null })} />
        </div>
      }
      steady={!isComparing}
      caption={
        revealed([
          key && (
            <small key="key" class="list-key">
              {key}
            </small>
          ),
          caption,
        ]) ?? t.predict
      }
      csv={shown && (() => csvOf(shown))}
    >
      {/* Here, and not over the picture, a refusal leaves the rules that caused it in reach. */}
      {job.error && (
        <div class={`row list-refusal${isEmpty ? " result" : ""}`}>
          <JobStatus job={job} />
          {state.at !== null && <Button label={t.toStart} onClick={() => update({ at: null })} />}
        </div>
      )}
      {shown && (
        <Gallery
          shown={shown}
          show={state.show}
          selected={isComparing ? [p, q] : [p]}
          // Only in rising order do the partitions that an index counts stand before it.
          colourOf={(parts) =>
            shown.order === "rising" && p && sum.value ? termColour(sum.value, p, parts) : undefined
          }
          onSelect={listing.select}
        />
      )}
    </Figure>
  );
}
