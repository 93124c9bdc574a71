// The tuples as a picture, counted by inclusion–exclusion.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { useCallback, useState } from "preact/hooks";
import { BigNumber, Button, Facts, RichText } from "../../controls";
import { Figure } from "../../draw/Figure";
import { useJob } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import { nextSeed } from "../../link/params";
import { Transport } from "../../player/Transport";
import { usePlayer } from "../../player/usePlayer";
import { resultsHidden, revealed, useAnnouncement } from "../../state";
import { CutTriangle } from "./CutTriangle";
import { EntryLaw } from "./EntryLaw";
import type { CountProps } from "./link";
import { StarsAndBars } from "./StarsAndBars";
import { brief, captionOf, termFacts } from "./terms";
import { words as t } from "./words";

export function Counting({ frame, fields, state, update, method }: CountProps): VNode {
  const { n, k, r, seed } = state;
  const { latest: summary, value } = frame.job;
  const spec = { sampler: "composition-exact", n, rules: { length: k, maxPart: r } };
  const example = useJob("sample", value?.count ? [spec, { draws: 1, seed }] : null);
  const [tapped, setTapped] = useState<{ key: string; entries: number[] }>();
  const key = `${n} ${k} ${seed}`;
  const tuple = tapped?.key === key ? tapped.entries : example.latest?.[0];
  const select = useCallback((entries: number[]) => setTapped({ key, entries }), [key]);

  const last = (summary?.terms.length ?? 1) - 1;
  const player = usePlayer(last, {
    subject: [summary?.n, summary?.k, summary?.r, resultsHidden.value].join(),
    start: revealed(last),
    seconds: 1.4,
  });
  const headline = summary && revealed(t.count(brief(summary.count), summary.count === 1n));
  const caption = summary && captionOf(summary, player.step);
  useAnnouncement(caption && `${headline ?? t.howMany} ${caption}`);
  const law = summary?.count ? <EntryLaw law={summary.entryLaw} /> : null;
  const csv = summary && (() => [t.lawAxes, ...summary.entryLaw.entries()]);
  return (
    <Frame
      {...frame}
      job={value ? example : frame.job}
      picture={
        <Figure
          steady
          name="compositions"
          title={
            <div class="row spread">
              <span class="subject">{headline ?? t.howMany}</span>
              {tuple && <StarsAndBars entries={tuple} r={r} />}
            </div>
          }
          caption={caption}
          csv={csv}
        >
          {summary?.plane ? (
            <CutTriangle {...summary} term={player.step} selected={tuple} onSelect={select} />
          ) : (
            law
          )}
        </Figure>
      }
      controls={fields}
      player={<Transport primary player={player} />}
      side={
        summary && (
          <>
            {method}
            <Facts
              facts={[
                ...termFacts(summary, player.step),
                [t.bounded, <BigNumber key="count" value={summary.count} most={16} />, "result"],
              ]}
            />
            <RichText class="muted small" as="p" text={t.symbols} />
            <Button
              icon={Dices}
              label={t.another}
              shortcut="R"
              disabled={summary.count === 0n}
              onClick={() => update({ seed: nextSeed(seed) })}
            />
            {summary.plane && (
              <Figure kind="plain" name="entry-law" height="10rem" csv={csv}>
                {law}
              </Figure>
            )}
          </>
        )
      }
    />
  );
}
