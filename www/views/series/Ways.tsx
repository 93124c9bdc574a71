// The ways behind the chosen coefficient, each with the terms that it takes.
import { ArrowUpRight, ChevronLeft, ChevronRight } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Icon } from "../../controls/Icon";
import { JobStatus } from "../../controls/JobStatus";
import { ScrollBox } from "../../controls/ScrollBox";
import { ferrersLink, PartitionLink } from "../../draw/Diagram";
import { limit } from "../../engine/local";
import type { SeriesCoefficient, SeriesFactor, SeriesWay, SeriesWays } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { linkTo } from "../../link/address";
import { useAnnouncement } from "../../state/announce";
import { partitionText, shortened, whole } from "../../words/format";
import { Monomial } from "./Formula";
import { isStock, type Kind } from "./product";
import { words } from "./words";

const PAGE = 30n;
/** More equal stamps than this are written as "7×". */
const MOST_IN_A_ROW = 5;
const MOST_TERMS = 12;
/** A small diagram with a longer side than this is a mere sliver. */
const LONGEST_DRAWN = 16;

interface Page extends SeriesWays {
  /** The index of the first one listed. */
  start: bigint;
  total: number;
  length: number | null;
  /** How many factors they choose from. */
  factors: number;
  coefficient: SeriesCoefficient | undefined;
}

export interface WaysState {
  job: Job<Page>;
  index: bigint | null;
  chosen: SeriesWay | undefined;
}

export function useWays(
  factors: SeriesFactor[],
  total: number,
  length: number | null,
  index: bigint | null,
): WaysState {
  const asked = ((index ?? 0n) / PAGE) * PAGE;
  const job = useWork([factors, total, length, asked], async (call): Promise<Page> => {
    const from = (start: bigint) =>
      call("seriesWays", factors, total, start, Number(PAGE), length ?? undefined);
    let [start, ways] = [asked, await from(asked)];
    // A link may point past the end.
    if (start > 0n && start >= ways.count) [start, ways] = [0n, await from(0n)];
    const coefficient = (await call("seriesCoefficients", factors, total)).at(-1);
    return { ...ways, start, total, length, factors: factors.length, coefficient };
  });
  const chosen = index === null ? undefined : job.value?.listed[Number(index - job.value.start)];
  return { job, index, chosen };
}

function Tokens({ way, kind }: { way: SeriesWay; kind: Kind }): VNode {
  const used = way.terms.filter(({ parts }) => parts > 0);
  used.sort((one, other) => other.exponent / other.parts - one.exponent / one.parts);
  return (
    <span class={`series-tokens ${kind}`} aria-hidden="true">
      {used.map(({ exponent, parts }) => {
        const token = (): VNode => <b class="series-token">{exponent / parts}</b>;
        return parts > MOST_IN_A_ROW ? (
          <span class="series-several">
            {parts}×{token()}
          </span>
        ) : (
          Array.from({ length: parts }, token)
        );
      })}
    </span>
  );
}

interface WayRowProps {
  way: SeriesWay;
  kind: Kind;
  signed: boolean;
  pressed: boolean;
  onClick: () => void;
}

function WayRow({ way, kind, signed, pressed, onClick }: WayRowProps): VNode {
  const sum = shortened(
    partitionText(way.partition, { powers: way.partition.length > MOST_TERMS }),
  );
  const open = words().ways.open(sum);
  const tokens = isStock(kind) && way.partition.length > 0;
  // With many factors, most give their term 1.
  const terms = way.terms.length > 6 ? way.terms.filter(({ exponent }) => exponent > 0) : way.terms;
  return (
    <li class={pressed ? "chosen" : undefined}>
      <button type="button" aria-pressed={pressed} onClick={onClick}>
        {signed && <span class="series-parity">{way.partition.length % 2 === 0 ? "+" : "−"}</span>}
        <span>
          <span class={tokens ? "unseen" : "series-sum"}>{sum}</span>
          {tokens && <Tokens way={way} kind={kind} />}
          <span class="series-terms">
            {terms
              .slice(0, MOST_TERMS)
              .flatMap((term, place) => [place > 0 && " · ", <Monomial key={place} term={term} />])}
            {terms.length > MOST_TERMS && " ⋯"}
          </span>
        </span>
      </button>
      {tokens || Math.max(way.partition[0] ?? 0, way.partition.length) > LONGEST_DRAWN ? (
        <a
          class="button quiet icon-only"
          href={ferrersLink(way.partition)}
          title={open}
          aria-label={open}
        >
          <Icon shape={ArrowUpRight} />
        </a>
      ) : (
        <PartitionLink show="diagram" parts={way.partition} cell={5} maxWidth={40} maxHeight={30} />
      )}
    </li>
  );
}

interface WaysProps {
  ways: WaysState;
  kind: Kind;
  signed: boolean;
  /** How many factors the whole product has. */
  factors: number;
  onChoose: (index: bigint | null) => void;
  onAnyLength: () => void;
}

export function Ways({
  ways: { job, index },
  kind,
  signed,
  factors,
  onChoose,
  onAnyLength,
}: WaysProps): VNode {
  const t = words().ways;
  const page = job.latest;
  const title = page && t.title(page.count, page.total, page.length);
  useAnnouncement(title);
  if (!page || !title) return <JobStatus job={job} />;
  const { start, count, listed, coefficient } = page;
  const end = start + BigInt(listed.length);
  return (
    <>
      <div>
        <h2>{title}</h2>
        <p class="small muted">
          {page.factors < factors && `${t.soFar(page.factors, factors)} `}
          {signed && coefficient
            ? t.cancel(coefficient.even, coefficient.odd, coefficient.signed)
            : count > 0n
              ? t.hint
              : t.none}
        </p>
        {signed && kind === "distinct" && page.total <= limit("PAIRING_SIZE") && (
          <a class="small" href={linkTo("franklin", { n: String(page.total) })}>
            {t.franklin}
          </a>
        )}
      </div>
      {page.length !== null && <Button label={t.anyLength} onClick={onAnyLength} />}
      <JobStatus job={job} />
      {listed.length > 0 && (
        <ScrollBox key={`${start} ${title}`} label={title}>
          <ol class="series-ways">
            {listed.map((way, place) => {
              const own = start + BigInt(place);
              return (
                <WayRow
                  key={place}
                  way={way}
                  kind={kind}
                  signed={signed}
                  pressed={own === index}
                  onClick={() => onChoose(own === index && start === 0n ? null : own)}
                />
              );
            })}
          </ol>
        </ScrollBox>
      )}
      {count > PAGE && (
        <div class="series-pages">
          <Button
            iconOnly
            icon={ChevronLeft}
            label={t.earlier}
            disabled={start === 0n}
            onClick={() => onChoose(start - PAGE)}
          />
          <span class="small muted">{shortened(`${whole(start + 1n)}–${whole(end)}`, 28)}</span>
          <Button
            iconOnly
            icon={ChevronRight}
            label={t.later}
            disabled={end === count}
            onClick={() => onChoose(end)}
          />
        </div>
      )}
    </>
  );
}
