// The tuples added up group by group: row by row, or as the terms of a product multiplied out.
import type { VNode } from "preact";
import { Facts, RichText } from "../../controls";
import { BarChart, barsOf } from "../../draw/Bars";
import { Figure } from "../../draw/Figure";
import { limit } from "../../engine/local";
import { useWork } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import { linkTo } from "../../link/address";
import { Transport } from "../../player/Transport";
import { usePlayer } from "../../player/usePlayer";
import { resultsHidden, revealed, useAnnouncement } from "../../state";
import { GroupedTriangle } from "./GroupedTriangle";
import { type Groups, groupCaption, groupFacts, groupsTitle } from "./groups";
import type { CountProps } from "./link";
import { words as t } from "./words";

function SeriesLink({ n, k, r }: Groups): VNode | null {
  if (k > limit("SERIES_FACTORS") || n > limit("SERIES_DEGREE")) return null;
  const each = (factor: string, sign: string): string => Array(k).fill(factor).join(sign);
  // A bracket too long to write out is r stamps worth 1.
  const product =
    r < limit("SERIES_TERMS")
      ? ({ kind: "free", factors: each([...Array(r + 1).keys()].join(), ";") } as const)
      : { stock: each(`1:${r}`, ",") };
  return <a href={linkTo("series", { ...product, n: String(n) })}>{t.inSeries}</a>;
}

interface TermBarsProps extends Groups {
  step: number;
  onSelect: (step: number) => void;
}

function TermBars({ by, terms, step, onSelect }: TermBarsProps): VNode {
  const bars = barsOf(
    terms.map(({ height }) => height),
    1,
  );
  const label = t.groups[by].axis;
  return (
    <BarChart
      label={label}
      x={{ domain: [0.4, terms.length + 0.6], label, whole: true }}
      y={{ domain: [0, 1.05], ticks: [] }}
      series={[
        { bars: bars.slice(0, step) },
        { bars: bars.slice(step), colour: "var(--rule)", class: "result" },
      ]}
      choice={{ label, value: step || undefined, onChange: onSelect }}
    />
  );
}

export function Adding({ frame, fields, state, method }: CountProps): VNode {
  const { n, k, r } = state;
  const by = state.by === "rows" ? "rows" : "product";
  const job = useWork([by, n, k, r], async (call): Promise<Groups> => {
    const sum = by === "rows" ? call("tuplesByRows", n, k) : call("tuplesByPartitions", n, k, r);
    return { ...(await sum), by, n, k, r };
  });
  const groups = job.latest;
  const last = groups?.terms.length ?? 0;
  const player = usePlayer(last, {
    subject: [groups?.by, groups?.n, groups?.k, groups?.r, resultsHidden.value].join(),
    start: revealed(last),
    seconds: 1.2,
  });
  const { step } = player;
  const caption = groups && groupCaption(groups, step);
  useAnnouncement(caption);
  const summary = frame.job.latest;
  const plane = summary?.n === groups?.n && groups?.k === 3 && summary?.plane;
  const shown = groups && { ...groups, step, onSelect: player.seek };
  return (
    <Frame
      {...frame}
      job={job}
      picture={
        <Figure
          steady
          name={`compositions-${by}`}
          title={groups && <p class="subject">{groupsTitle(groups)}</p>}
          caption={caption}
        >
          {shown &&
            (plane ? (
              <GroupedTriangle {...shown} plane={plane} />
            ) : (
              last > 0 && <TermBars {...shown} />
            ))}
        </Figure>
      }
      controls={fields}
      player={<Transport primary player={player} />}
      side={
        <>
          {method}
          <RichText class="small" as="p" text={t.groups[by].rule} />
          {groups && <Facts facts={groupFacts(groups, step)} />}
          {groups?.by === "product" && <SeriesLink {...groups} />}
        </>
      }
    />
  );
}
