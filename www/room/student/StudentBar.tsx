import { Undo2 } from "lucide";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Refusal } from "../../../bin/room/protocol";
import { Icon } from "../../controls";
import { type Address, address, fragment } from "../../link/address";
import { Bar } from "../Bar";
import { deviceTag, drawsIn, isLive } from "../rounds";
import { causeText, words as t } from "../words";
import {
  deviceId,
  entry,
  isDelivered,
  isDropped,
  line,
  meetingPlace,
  refusal,
  steering,
} from "./state";
import { useAnswering, useInventing } from "./useEntering";

/**
 * Whether the student is still where the teacher brought everyone. Working on a round changes the
 * link, so during one only the keys that name the task are compared.
 */
function isAt(place: Address): boolean {
  const { route, query } = address.value;
  const isWork = place.query.from ?? place.query.live ?? place.query.part === "invent";
  const keys = isWork ? ["from", "live", "part"] : Object.keys({ ...query, ...place.query });
  const differs = (key: string): boolean => query[key] !== place.query[key];
  const otherN = place.query.part === "invent" && (query.n ?? "6") !== (place.query.n ?? "6");
  return route === place.route && !keys.some(differs) && !otherN;
}

function problemText(): string | undefined {
  const status = line.status.value;
  if (status === "replaced") return t.otherTab;
  const cause = isDropped.value ? new Refusal("dropped") : refusal.value;
  return status instanceof Refusal ? causeText(status) : cause && causeText(cause);
}

function statusText(): string {
  if (line.status.value !== "open") return isDelivered.value ? t.connecting : t.keptForLater;
  if (!deviceId.value) return t.waiting;
  const { round } = steering.value;
  const sent = entry.value;
  const { query } = address.value;
  const isInventing = round?.kind === "invented" && query.part === "invent";
  const isTakingPart =
    round?.kind === "ask" ? query.from === round.step : isInventing || isLive(round);
  if (!round?.open || !isTakingPart) return query.hand === undefined ? t.inRoom : t.staysHere;
  if (sent && (sent.answer || drawsIn(sent) > 0)) return isDelivered.value ? t.arrived : t.sending;
  return round.kind === "ask" ? t.asked : round.kind === "invented" ? t.runIt : t.inRoom;
}

export function StudentBar(): VNode {
  useEffect(line.hold, []);
  useAnswering();
  useInventing();
  const place = meetingPlace.value;
  const problem = problemText();
  const isAway = place && !isAt(place);
  return (
    <Bar problem={problem}>
      {!problem && (
        <span class={`room-status small${line.status.value === "open" ? " open" : ""}`}>
          {statusText()}
        </span>
      )}
      {isAway ? (
        <a class="button small" href={fragment(place)}>
          <Icon shape={Undo2} />
          {t.back}
        </a>
      ) : (
        deviceId.value && <span class="small muted">{t.device(deviceTag(deviceId.value))}</span>
      )}
    </Bar>
  );
}
