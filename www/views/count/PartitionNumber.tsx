// p(n) for a typed n, with some of the partitions that it counts.
import { Copy } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Facts } from "../../controls/Facts";
import { JobStatus } from "../../controls/JobStatus";
import { NumberField } from "../../controls/NumberField";
import { ScrollBox } from "../../controls/ScrollBox";
import { Tex, texNumber } from "../../controls/Tex";
import { PartitionLink } from "../../draw/Diagram";
import { limit } from "../../engine/local";
import { useJob, useWork } from "../../engine/useJob";
import { copyText } from "../../export/clipboard";
import { linkTo } from "../../link/address";
import { flagParam, numberParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import { roughly, scientific, superscript, whole } from "../../words/format";
import { Race } from "./Race";
import { duration, words } from "./words";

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

function Examples({ n }: { n: number }): VNode | null {
  const t = words().number;
  const all = n <= ALL_SHOWN_UP_TO;
  const { value } = useWork(n, async (call) =>
    all
      ? (await call("list", n)).reverse()
      : call("sample", { sampler: "boltzmann", n }, { draws: EXAMPLES, seed: 1 }),
  );
  if (!value) return null;
  const side = Math.max(1, ...value.flatMap((parts) => [parts[0] ?? 0, parts.length]));
  const room = value.length > EXAMPLES ? 76 : 128;
  return (
    <div class="count-examples">
      <p class="muted">
        {all ? t.allOfThem(value.length) : t.someOfThem}{" "}
        {n <= BROWSED_UP_TO && <a href={linkTo("list", { n: String(n) })}>{t.browse}</a>}
      </p>
      <div style={{ "--room": `${room / 16}rem` }}>
        {value.map((parts, index) => (
          <PartitionLink
            key={index}
            show={n === 0 ? "text" : "diagram"}
            parts={parts}
            cell={Math.min(22, room / side)}
            maxWidth={room}
            maxHeight={room}
          />
        ))}
      </div>
    </div>
  );
}

function Digits({ digits }: { digits: string }): VNode {
  if (digits.length <= LONGEST_IN_GROUPS) {
    const size = digits.length <= 12 ? "huge" : digits.length <= 40 ? "large" : "";
    // A line may break after a separator, and nowhere else.
    const groups = whole(BigInt(digits)).match(/\d+\D?/g) ?? [];
    return <p class={`count-digits ${size}`}>{groups.flatMap((group) => [group, <wbr />])}</p>;
  }
  const blocks = digits.match(new RegExp(`.{1,${BLOCK_DIGITS}}`, "g")) ?? [];
  return (
    <ScrollBox label={words().number.allDigits}>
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

export function PartitionNumber(): VNode {
  const t = words().number;
  const [{ n, race }, update] = useLink(params);
  const job = useJob("partitionNumber", [n]);
  const found = job.value;
  const choose = (next: number | undefined): void => {
    if (next !== undefined) update({ n: next, race: false });
  };
  useAnnouncement(found && t.summary(n, magnitude(found.digits), found.digits.length));
  useClicker({
    next: () => choose(PRESETS.find((preset) => preset > n)),
    back: () => choose(PRESETS.findLast((preset) => preset < n)),
  });

  return (
    <div class="with-aside">
      <div class="stack">
        <div class="row">
          <NumberField steppers label="n" width={7} param={params.n} value={n} onChange={choose} />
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
        </div>
        <section class="count-answer" aria-label={t.answer}>
          <div class="row spread">
            <Tex tex={`p(${texNumber(whole(n))}) =`} />
            <Button
              icon={Copy}
              label={t.copy}
              disabled={!found}
              onClick={() => found && copyText(found.digits)}
            />
          </div>
          <JobStatus job={job} />
          {found && <Digits digits={found.digits} />}
          {found && n <= EXAMPLES_UP_TO && <Examples n={n} />}
        </section>
      </div>
      <div class="stack">
        <Facts
          facts={[
            [t.digits, found ? whole(found.digits.length) : "…"],
            n > LAST_READABLE && [t.roughly, found ? magnitude(found.digits) : "…"],
            [t.time, found ? duration(found.milliseconds, true) : "…"],
            n > 0 && [
              t.estimate,
              found?.estimateError ? t.tooHigh(roughly(100 * found.estimateError)) : "…",
            ],
          ]}
        />
        <Race n={n} started={race} onStart={() => update({ race: true })} />
      </div>
    </div>
  );
}
