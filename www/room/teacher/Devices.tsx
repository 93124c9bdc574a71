// Which devices count in this round.
import type { VNode } from "preact";
import { Dialog, Toggle } from "../../controls";
import { deviceTag, drawsIn } from "../rounds";
import { words as t } from "../words";
import { changeRound } from "./actions";
import { entries, steering } from "./state";

export function Devices({ onClose }: { onClose: () => void }): VNode {
  const dropped = steering.value.round?.dropped ?? [];
  const devices = Object.entries(entries.value).sort(([one], [other]) => one.localeCompare(other));
  const count = (device: string, counts: boolean): void =>
    changeRound({
      dropped: counts ? dropped.filter((each) => each !== device) : [...dropped, device],
    });
  return (
    <Dialog title={t.dropOne} onClose={onClose}>
      <p class="muted">{devices.length > 0 ? t.dropping : t.nothingYet}</p>
      <div class="room-devices">
        {devices.map(([device, entry]) => (
          <Toggle
            key={device}
            label={
              <>
                {t.device(deviceTag(device))}{" "}
                {entry.counts && <span class="muted small">{t.draws(drawsIn(entry))}</span>}
              </>
            }
            value={!dropped.includes(device)}
            onChange={(counts) => count(device, counts)}
          />
        ))}
      </div>
    </Dialog>
  );
}
