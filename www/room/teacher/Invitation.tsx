// The way in, large enough for the back row; and what to try if nobody finds it.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Dialog, Notice, Select } from "../../controls";
import { address, linkTo, OUT_OF_STEP } from "../../link/address";
import { QrCode } from "../../shell/Share";
import { picksWanted } from "../rounds";
import { words as t } from "../words";
import { addresses, chosenAddress, joined, studentsAddress } from "./state";

/** By then the quickest student has scanned the code. */
const PATIENCE_MILLISECONDS = 40_000;
const LOOPBACK = /^http:\/\/(localhost|127\.|\[::1\])/;

export function Invitation({ onClose }: { onClose: () => void }): VNode {
  const [waited, setWaited] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  const url = studentsAddress.value;
  const all = addresses.value ?? [];
  const { firewall, sameNetwork, isolated, otherAddress } = t.advice;
  const advice = [sameNetwork, ...(all.length > 1 ? [otherAddress] : []), firewall, isolated];
  return (
    <Dialog title={t.invitation} onClose={onClose}>
      <div class="room-invitation">
        {url && <QrCode text={url} />}
        <div class="stack">
          {url ? (
            <p class="room-address">{url.slice(0, -1)}</p>
          ) : (
            <Notice kind="problem">{t.noNetwork}</Notice>
          )}
          <p class="room-joined" role="status">
            {t.joined(joined.value)}
          </p>
          {url && LOOPBACK.test(url) && <Notice>{t.loopback}</Notice>}
          {url && all.length > 1 && (
            <Select
              label={t.network}
              options={Object.fromEntries(
                all.map((each) => [each.url, `${each.network}: ${new URL(each.url).hostname}`]),
              )}
              value={url}
              onChange={(chosen) => {
                chosenAddress.value = chosen;
              }}
            />
          )}
          <details class="fold small" open={!url || (waited && joined.value === 0)}>
            <summary>{t.nobody}</summary>
            <ol>
              {advice.map((text) => (
                <li key={text}>{text}</li>
              ))}
            </ol>
            <a
              class="button"
              href={
                picksWanted(address.value)
                  ? location.hash
                  : linkTo("samplers", { use: "none", hand: "0", ...OUT_OF_STEP })
              }
              onClick={onClose}
            >
              {t.byHand}
            </a>
          </details>
        </div>
      </div>
    </Dialog>
  );
}
