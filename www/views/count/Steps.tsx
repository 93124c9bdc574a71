// The four methods, a step at a time.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Choice, NumberField, Select, Toggle } from "../../controls";
import { Figure } from "../../draw/Figure";
import { Frame, type FrameProps } from "../../frame/Frame";
import { changeQuery } from "../../link/address";
import { choiceParam, flagParam, numberParam, optionalParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Transport } from "../../player/Transport";
import { arrival, useLinkedPlayer } from "../../player/useLinkedPlayer";
import { eased } from "../../player/usePlayer";
import { layout, stepPieces, useAnnouncement } from "../../state";
import { coinTable } from "./coinTable";
import { rademacher } from "./rademacher";
import { recurrence } from "./recurrence";
import { carrySize, METHODS, type Method, STEP_SIZES } from "./sizes";
import { stepWords, words as t } from "./words";

const params = { method: choiceParam(METHODS) };
const progress = { step: optionalParam(numberParam(0)), misprint: flagParam() };

export type StepsQuery = QueryOf<typeof params & typeof progress & { n: typeof STEP_SIZES.coins }>;

export function Steps(frame: FrameProps<string>): VNode {
  const [{ method }] = useLink(params);
  const [{ n, step: linked, misprint }, update, bind] = useLink({
    ...progress,
    n: STEP_SIZES[method],
  });
  const working = useMemo(() => {
    if (method === "coins") return coinTable(n, misprint);
    return method === "rademacher" ? rademacher(n) : recurrence(method, n);
  }, [method, n, misprint]);
  const player = useLinkedPlayer(working.last, {
    subject: `${method} ${n}`,
    seconds: working.seconds,
    step: linked,
    onRest: (step) => update({ step }, true),
  });
  const { step, share } = arrival(player);
  const { picture, title, summary, caption = summary, side } = working.at(step, eased(share));
  useAnnouncement(player.playing ? undefined : summary);
  const onPhone = layout.value === "phone";
  const choice = {
    label: t.race.method,
    options: t.methods,
    value: method,
    onChange: (next: Method) =>
      changeQuery({
        method: next,
        n: carrySize(STEP_SIZES[next]),
        step: undefined,
        misprint: undefined,
      }),
  };

  return (
    <Frame
      {...frame}
      picture={
        <Figure
          steady
          name={`${method}-${n}`}
          title={
            <div class="row">
              {!onPhone && stepPieces.value?.includes("rest") !== false && (
                <Choice hideLabel {...choice} />
              )}
              {title}
              {method === "coins" && (
                <Toggle label={stepWords.coins.misprintSwitch} {...bind("misprint")} />
              )}
            </div>
          }
          caption={caption}
          csv={working.csv}
        >
          {picture}
        </Figure>
      }
      controls={
        <>
          {onPhone && <Select hideLabel {...choice} />}
          <NumberField steppers={!onPhone} label="n" width={2} {...bind("n", { step: null })} />
        </>
      }
      player={<Transport primary player={player} />}
      side={side}
    />
  );
}
