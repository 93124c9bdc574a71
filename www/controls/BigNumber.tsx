import { Copy } from "lucide";
import type { VNode } from "preact";
import { copyText } from "../export/clipboard";
import { commonWords } from "../words/common";
import { shortened, whole } from "../words/format";
import { IconButton } from "./Button";

/** A whole number. One of more than `most` digits shows its two ends and can be copied in full. */
export function BigNumber({ value, most = 24 }: { value: bigint; most?: number }): VNode {
  const text = String(value);
  const digits = text.replace("-", "").length;
  if (digits <= most) return <span class="big-number">{whole(value)}</span>;
  return (
    <span class="big-number">
      {shortened(text.replace("-", "−"), Math.min(most, digits - 1))}{" "}
      <span class="digits">
        ({commonWords.bigNumber.digits(digits)})
        <IconButton
          kind="quiet"
          icon={Copy}
          label={commonWords.bigNumber.copy}
          onClick={() => copyText(text)}
        />
      </span>
    </span>
  );
}
