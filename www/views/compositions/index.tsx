import "./style.css";
import { Dices } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../controls/Button";
import { JobStatus } from "../../controls/JobStatus";
import { NumberField } from "../../controls/NumberField";
import { Slider } from "../../controls/Slider";
import { Figure } from "../../draw/Figure";
import { limit } from "../../engine/local";
import { useJob, useWork } from "../../engine/useJob";
import { View } from "../../frame/View";
import { nextSeed, numberParam, optionalParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Counting } from "./Counting";
import { EntryLaw } from "./EntryLaw";
import { Estimates } from "./Estimates";
import { Sampling } from "./Sampling";
import { words } from "./words";

const params = {
  n: numberParam(6, { max: () => limit("TUPLE_SUM") }),
  k: numberParam(3, { min: 1, max: () => limit("TUPLE_LENGTH") }),
  r: numberParam(4, { max: () => limit("TUPLE_SUM") }),
  points: numberParam(5, { min: 1, max: () => limit("CAUCHY_POINTS") }),
  seed: numberParam(1),
  draws: optionalParam(numberParam(0)),
};

declare module "../../link/routes" {
  interface Routes {
    compositions: QueryOf<typeof params>;
  }
}

export default function Compositions(): VNode {
  const t = words();
  const [{ n, k, r, points, seed, draws }, update] = useLink(params);
  const job = useWork([n, k, r, points], async (call) => ({
    set: { n, k, r },
    summary: await call("tupleSummary", n, k, r, points),
  }));
  const shown = job.latest;
  const drawable = job.value !== undefined && job.value.summary.count > 0n;

  const spec = { sampler: "composition-exact", n, rules: { length: k, maxPart: r } };
  const example = useJob("sample", drawable ? [spec, { draws: 1, seed }] : null);
  const [clicked, setClicked] = useState<{ key: string; entries: number[] }>();
  const key = `${n} ${k} ${seed}`;
  const tuple = clicked?.key === key ? clicked.entries : example.value?.[0];

  return (
    <View text={t.page}>
      <div class="row">
        <NumberField
          steppers
          label="n"
          param={params.n}
          value={n}
          onChange={(next) => update({ n: next })}
        />
        <NumberField
          steppers
          label="k"
          param={params.k}
          value={k}
          onChange={(next) => update({ k: next })}
        />
        <NumberField
          label="r"
          param={params.r}
          value={r}
          onChange={(next) => update({ r: next })}
        />
        <div class="tuple-bound">
          <span class="muted small" aria-hidden="true">
            {t.bound} <var>r</var>
          </span>
          <Slider
            label={t.bound}
            text={null}
            min={0}
            max={n}
            value={r}
            onChange={(next, continuing) => update({ r: next }, continuing)}
          />
        </div>
        <Button
          icon={Dices}
          label={t.another}
          shortcut="R"
          disabled={!drawable}
          onClick={() => update({ seed: nextSeed(seed) })}
        />
      </div>
      <JobStatus job={job} />
      {shown && (
        <>
          <Counting {...shown} tuple={tuple} onSelect={(entries) => setClicked({ key, entries })} />
          <JobStatus job={example} />
          {shown.summary.count > 0n && (
            <Sampling
              set={shown.set}
              asHeat={shown.summary.plane !== null}
              seed={seed}
              draws={draws}
              onDraws={(next) => update({ draws: next })}
            />
          )}
          <section class="section halves">
            <Estimates
              {...shown}
              points={{
                param: params.points,
                value: points,
                onChange: (next) => update({ points: next }),
              }}
            />
            {shown.summary.plane && shown.summary.count > 0n && (
              <Figure name="entry-law" title={<h2>{t.law}</h2>}>
                <EntryLaw law={shown.summary.entryLaw} />
              </Figure>
            )}
          </section>
        </>
      )}
    </View>
  );
}
