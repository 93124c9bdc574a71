import { Check, CircleQuestionMark, Ellipsis, X } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../../controls/Icon";
import type { Verdict } from "../../engine/types";
import { words } from "./words";

const ICONS = { tooFew: Ellipsis, consistent: Check, suspicious: CircleQuestionMark, biased: X };

export function VerdictBadge({ verdict }: { verdict: Verdict }): VNode {
  return (
    <span class={`lab-verdict ${verdict}`}>
      <Icon shape={ICONS[verdict]} />
      {words().verdicts[verdict]}
    </span>
  );
}
