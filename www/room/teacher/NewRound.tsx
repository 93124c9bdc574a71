// What to collect, of which n, and how much from each device.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Draws, LIMITS } from "../../../bin/room/protocol";
import { Button, Dialog, NumberField, Select } from "../../controls";
import { attempt, engine } from "../../engine/local";
import { address } from "../../link/address";
import { numberParam } from "../../link/params";
import { SAMPLERS, samplerName } from "../../words/samplers";
import { PICKS } from "../rounds";
import { words as t } from "../words";
import { startRound } from "./actions";

const PLANS = {
  picks: PICKS,
  dice: { kind: "dice", share: 5, sampler: "slice" },
  coins: { kind: "dice", share: 2, sampler: "coin-flip" },
  sampler: { kind: "sampler", share: 20, sampler: "slice" },
  invented: { kind: "invented", share: LIMITS.inventedDraws },
} satisfies Record<string, Omit<Draws, "n">>;

type Source = keyof typeof PLANS;

const size = numberParam(6, { min: 2, max: LIMITS.n });
const share = numberParam(1, { min: 1, max: LIMITS.share });

export function NewRound({ onClose }: { onClose: () => void }): VNode {
  const [source, setSource] = useState<Source>("picks");
  const [plan, setPlan] = useState<Omit<Draws, "n">>(PLANS.picks);
  const [n, setN] = useState(
    () => attempt(() => size.read(address.value.query.n ?? "")).value ?? size.initial,
  );
  const samplers = SAMPLERS.filter((each) => !engine.tupleSamplers().includes(each));
  return (
    <Dialog title={t.collect} onClose={onClose}>
      <div role="radiogroup" aria-label={t.source}>
        {(Object.keys(PLANS) as Source[]).map((each) => (
          <label key={each} class="toggle room-source">
            <input
              type="radio"
              name="source"
              checked={each === source}
              onChange={() => {
                setSource(each);
                setPlan(PLANS[each]);
              }}
            />
            <span>
              <b>{t.sources[each][0]}</b> <span class="muted">· {t.sources[each][1]}</span>
            </span>
          </label>
        ))}
      </div>
      <div class="row">
        <NumberField steppers label="n" param={size} value={n} onChange={setN} />
        {source !== "invented" && (
          <NumberField
            label={t.share}
            param={share}
            value={plan.share}
            onChange={(most) => setPlan({ ...plan, share: most })}
          />
        )}
        {source === "sampler" && (
          <Select
            hideLabel
            label={t.sampler}
            options={Object.fromEntries(samplers.map((each) => [each, samplerName(each)]))}
            value={plan.sampler ?? ""}
            onChange={(sampler) => setPlan({ ...plan, sampler })}
          />
        )}
      </div>
      <div class="row">
        <Button
          kind="primary"
          label={t.start}
          onClick={() => {
            onClose();
            startRound({ ...plan, n });
          }}
        />
      </div>
    </Dialog>
  );
}
