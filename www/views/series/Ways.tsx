// The ways behind the chosen coefficient. Choosing one marks its terms in the product.
import { ArrowUpRight } from "lucide";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button, Icon, JobStatus, PlacePager } from "../../controls";
import { Diagram, ferrersLink } from "../../draw/Diagram";
import { limit } from "../../engine/local";
import type { SeriesFactor, SeriesWay } from "../../engine/types";
import { useWork } from "../../engine/useJob";
import { linkTo } from "../../link/address";
import { resultsHidden, revealed, stepPieces, useAnnouncement } from "../../state";
import { partitionText, shortened } from "../../words/format";
import { powersKey } from "../../words/powers";
import { isStock, type Kind, largestPart, ruleOf, type State, type Update } from "./product";
import { words } from "./words";

const PAGE = 30;
/** More equal stamps than this are written as "7×". */
const MOST_IN_A_ROW = 5;
const MOST_WITHOUT_POWERS = 12;
/** A small diagram with a longer side than this is a mere sliver. */
const LONGEST_DRAWN = 16;

export function useWays(factors: SeriesFactor[], total: number, state: State) {
  const { kind, d, z, k, way } = state;
  const [rule, largest] = [ruleOf(kind), largestPart(state)];
  const length = z === "z" ? k : null;
  const asked = way === null ? 0n : way - (way % BigInt(PAGE));
  const job = useWork([factors, total, length, asked, rule, largest, d], async (call) => {
    const from = (start: bigint) =>
      call("seriesWays", factors, total, start, PAGE, length ?? undefined);
    let [start, ways] = [asked, await from(asked)];
    // A link may point past the end.
    if (start > 0n && start >= ways.count) [start, ways] = [0n, await from(0n)];
    const coefficient = (await call("seriesCoefficients", factors, total)).at(-1);
    return {
      ...ways,
      start,
      total,
      length,
      factors: factors.length,
      coefficient,
      rule,
      largest,
      d,
    };
  });
  const chosen = way === null ? undefined : job.value?.listed[Number(way - job.value.start)];
  return { job, chosen: revealed(chosen) };
}

function Tokens({ way }: { way: SeriesWay }): VNode {
  const used = way.terms.filter(({ parts }) => parts > 0);
  used.sort((one, other) => other.exponent / other.parts - one.exponent / one.parts);
  const tokens = used.map(({ exponent, parts }) => {
    const token = (): VNode => <b class="series-token">{exponent / parts}</b>;
    return parts > MOST_IN_A_ROW ? [` ${parts}×`, token()] : Array.from({ length: parts }, token);
  });
  return <span aria-hidden="true">{tokens}</span>;
}

interface WayProps {
  way: SeriesWay;
  kind: Kind;
  signed: boolean;
  pressed: boolean;
  onClick: () => void;
}

function sumOf({ partition }: SeriesWay): string {
  return shortened(partitionText(partition, { powers: partition.length > MOST_WITHOUT_POWERS }));
}

function Way({ way, kind, signed, pressed, onClick }: WayProps): VNode {
  const parts = way.partition;
  const sum = sumOf(way);
  const open = words.ways.open(sum);
  const tokens = isStock(kind) && parts.length > 0;
  return (
    <li>
      <button type="button" aria-pressed={pressed} onClick={onClick}>
        {signed && <span class="series-parity">{parts.length % 2 === 0 ? "+" : "−"}</span>}
        <span class={tokens ? "unseen" : undefined}>{sum}</span>
        {tokens && <Tokens way={way} />}
      </button>
      <a href={ferrersLink(parts)} title={open} aria-label={open}>
        {tokens || Math.max(parts[0] ?? 0, parts.length) > LONGEST_DRAWN ? (
          <Icon shape={ArrowUpRight} />
        ) : (
          <Diagram decorative parts={parts} cell={4} maxWidth={24} maxHeight={24} />
        )}
      </a>
    </li>
  );
}

interface WaysProps {
  job: ReturnType<typeof useWays>["job"];
  state: State;
  update: Update;
  /** How many factors the whole product has. */
  factors: number;
}

export function Ways({ job, state, update, factors }: WaysProps): VNode {
  const t = words.ways;
  const { kind, z, way: index } = state;
  const page = job.latest;
  const isPartial = page !== undefined && page.factors < factors;
  const title = page && t.title(revealed(page.count), page.total, page.length, revealed(isPartial));
  // The settings may be out of sight, so the heading says what was counted.
  const from = page?.rule ? t.from[page.rule](page.largest, page.d) : "";
  useAnnouncement(title && title + from);
  const heading = (
    <h2 class="series-title">
      {title}
      <small>{from}</small>
    </h2>
  );
  const head = useRef<HTMLDivElement>(null);
  useEffect(() => void head.current?.parentElement?.scrollTo(0, 0), [title]);
  if (!page) return <JobStatus job={job} />;
  const { start, count, listed, coefficient, total } = page;
  const signed = z === "-1";
  const choose = (way: bigint | null): void => update({ way }, true);
  const needed = Math.min(total, limit("SERIES_FACTORS"));
  const leavesOut = page.rule && page.largest < needed && !stepPieces.value;
  const soFar = isPartial ? t.soFar(page.factors, factors) : "";
  const note =
    signed && coefficient
      ? `${soFar} ${t.cancel(coefficient.even, coefficient.odd, coefficient.signed)}`
      : soFar || (count <= PAGE && !leavesOut && (count > 0n ? t.hint : t.none));
  const key = isStock(kind) ? "" : powersKey(listed.map(sumOf));
  if (resultsHidden.value) {
    return (
      <>
        {heading}
        <p class="series-ways result" />
      </>
    );
  }
  return (
    <>
      <div class="series-head row spread" ref={head}>
        {heading}
        <PlacePager count={count} size={PAGE} start={start} onMove={choose} />
        {leavesOut && (
          <Button
            label={t.allowUpTo(needed)}
            onClick={() => update({ parts: null, n: total, step: null, way: null })}
          />
        )}
        {note && <p class="small muted">{note}</p>}
        {key && <p class="small muted">{key}</p>}
        {signed && kind === "distinct" && total <= limit("PAIRING_SIZE") && (
          <a class="small" href={linkTo("franklin", { n: String(total) })}>
            {t.franklin}
          </a>
        )}
        {page.length !== null && (
          <Button label={t.anyLength} onClick={() => update({ k: null, way: null })} />
        )}
      </div>
      <JobStatus job={job} />
      <ol class={`series-ways ${kind}`}>
        {listed.map((way, place) => {
          const own = start + BigInt(place);
          const toggle = (): void => choose(own === index && start === 0n ? null : own);
          return (
            <Way key={place} {...{ way, kind, signed }} pressed={own === index} onClick={toggle} />
          );
        })}
      </ol>
    </>
  );
}
