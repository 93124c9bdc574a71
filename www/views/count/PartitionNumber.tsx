// p(n) for a typed n, with some of the partitions that it counts.
import { Copy, Timer } from "lucide";
import type { VNode } from "preact";
import { Button, Facts, NumberField, ScrollBox, Tex, texNumber } from "../../controls";
import { PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { useSize } from "../../draw/useSize";
import { limit } from "../../engine/local";
import { useJob, useWork } from "../../engine/useJob";
import { copyText } from "../../export/clipboard";
import { Frame, type FrameProps } from "../../frame/Frame";
import { linkTo } from "../../link/address";
import { flagParam, numberParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { revealed, useAnnouncement, useClicker } from "../../state";
import { roughly, scientific, superscript, whole } from "../../words/format";
import { duration, Race, useRace } from "./Race";
import { words } from "./words";

export const params = {
  n: numberParam(100, { max: () => limit("PARTITION_NUMBER") }),
  race: flagParam(),
};

const PRESETS = [5, 100, 1e3, 1e4, 1e6, 1e9];
const ALL_SHOWN_UP_TO = 8;
const EXAMPLES_UP_TO = 20_000;
const EXAMPLES = 10;
/** p(n) has at most 15 digits up to here. */
const LAST_READABLE = 269;
const BROWSED_UP_TO = 1000;
/** Longer numbers are set as a wall of digits. */
const LONGEST_IN_GROUPS = 160;
/**
 * The wall is cut into blocks, which the browser lays out only when they come into sight. 840 groups
 * of ten fill their last line at nearly any width.
 */
const BLOCK_DIGITS = 8400;

function Examples({ n }: { n: number }): VNode {
  const [box, { width, height, rem }] = useSize();
  const all = n <= ALL_SHOWN_UP_TO;
  const { value = [] } = useWork(n, async (call) =>
    all
      ? (await call("list", n)).reverse()
      : call("sample", { sampler: "boltzmann", n }, { draws: EXAMPLES, seed: 1 }),
  );
  const wide = Math.max(1, ...value.map((parts) => parts[0] ?? 0));
  const high = Math.max(1, ...value.map((parts) => parts.length));
  // In pixels at the normal type size, with a gap round each diagram.
  const cellWith = (columns: number): number =>
    Math.min(
      (width / columns - rem) / wide,
      (height / Math.ceil(value.length / columns) - rem) / high,
    ) *
    (16 / rem);
  const [columns = 1] = value
    .map((_, index) => index + 1)
    .sort((a, b) => cellWith(b) - cellWith(a));
  return (
    <div ref={box} class={`count-examples${all ? " result" : ""}`} style={{ "--columns": columns }}>
      {value.map((parts, index) => (
        <PartitionLink
          key={index}
          show={n === 0 ? "text" : "diagram"}
          parts={parts}
          cell={Math.max(0.01, Math.min(26, cellWith(columns)))}
          maxWidth={Infinity}
          maxHeight={Infinity}
        />
      ))}
    </div>
  );
}

function Digits({ digits }: { digits: string }): VNode {
  if (digits.length <= LONGEST_IN_GROUPS) {
    const size = digits.length <= 12 ? "huge" : digits.length <= 40 ? "large" : "";
    // A line may break after a separator, and nowhere else.
    const groups = whole(BigInt(digits))
      .match(/\d+\D?/g)
      ?.map((group, index) => <span key={index}>{group}</span>);
    return <p class={`count-digits result ${size}`}>{groups}</p>;
  }
  const blocks = digits.match(new RegExp(`.{1,${BLOCK_DIGITS}}`, "g")) ?? [];
  return (
    <ScrollBox class="scrolls result" label={words.number.allDigits}>
      {blocks.map((block, index) => (
        <p key={index} class="count-wall">
          {block.replace(/.{10}/g, "$& ")}
        </p>
      ))}
    </ScrollBox>
  );
}

function magnitude(digits: string): string {
  if (digits.length <= 15) return whole(Number(digits));
  return scientific(Number(digits.slice(0, 15)), digits.length - 15, 4);
}

export function PartitionNumber(frame: FrameProps<string>): VNode {
  const t = words.number;
  const [{ n, race }, update, bind] = useLink(params);
  const job = useJob("partitionNumber", [n]);
  const racing = useRace(n, race);
  const found = job.value;
  const choose = (next: number | undefined): void => {
    if (next !== undefined) update({ n: next, race: false });
  };
  useAnnouncement(revealed(found && t.summary(n, magnitude(found.digits), found.digits.length)));
  useClicker({
    next: () => choose(PRESETS.find((preset) => preset > n)),
    back: () => choose(PRESETS.findLast((preset) => preset < n)),
  });
  const long = n > LAST_READABLE;
  const short = found && (long || race) && (revealed(magnitude(found.digits)) ?? "?");
  const title = (
    <p class="subject">
      <Tex tex={`p(${texNumber(whole(n))})`} /> {short && long ? "≈" : "="} {short}
    </p>
  );
  const examples = n <= EXAMPLES_UP_TO && (
    <>
      {n > ALL_SHOWN_UP_TO ? t.someOfThem : t.allOfThem}{" "}
      {n <= BROWSED_UP_TO && <a href={linkTo("list", { n: String(n) })}>{t.browse}</a>}
    </>
  );
  const answer = (
    <Figure
      tabular
      name={`p-${n}`}
      title={title}
      caption={examples || (found && (revealed(t.everyDigit(found.digits.length)) ?? t.ask))}
    >
      <div class="count-answer stack">
        {found && <Digits digits={found.digits} />}
        {found && examples && <Examples n={n} />}
      </div>
    </Figure>
  );

  return (
    <Frame
      {...frame}
      job={race ? racing : job}
      picture={race ? <Race n={n} job={racing} title={title} /> : answer}
      controls={
        <>
          <fieldset class="count-presets" aria-label={t.presets}>
            {PRESETS.map((preset) => (
              <Button
                key={preset}
                kind="quiet"
                label={preset < 1e6 ? whole(preset) : `10${superscript(Math.log10(preset))}`}
                pressed={preset === n}
                onClick={() => choose(preset)}
              />
            ))}
          </fieldset>
          <NumberField steppers={n < 1e6} label="n" width={5} {...bind("n", { race: false })} />
          <Button
            icon={Timer}
            label={t.race}
            pressed={race}
            onClick={() => update({ race: !race })}
          />
        </>
      }
      side={
        <>
          <Facts
            facts={[
              [t.digits, found ? whole(found.digits.length) : "…", "result"],
              [t.time, found ? duration(found.milliseconds, true) : "…"],
              n > 0 && [
                t.estimate,
                found?.estimateError ? t.tooHigh(roughly(100 * found.estimateError)) : "…",
                "result",
              ],
            ]}
          />
          <Button
            icon={Copy}
            label={t.copy}
            disabled={!revealed(found)}
            onClick={() => found && copyText(found.digits)}
          />
        </>
      }
    />
  );
}
