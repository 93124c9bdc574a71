import "./lab.css";
import { Check, CircleQuestionMark, Ellipsis, X } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../controls/Icon";
import type { LabVerdict } from "../engine/types";
import { basisText, words } from "./words";

const ICONS = {
  untestable: Ellipsis,
  tooFew: Ellipsis,
  consistent: Check,
  measuresFit: Check,
  suspicious: CircleQuestionMark,
  biased: X,
};

/** A verdict that rests on less than whole outcomes says on what. */
export function VerdictBadge({ verdict }: { verdict: LabVerdict | undefined }): VNode {
  const finding = verdict?.finding ?? "tooFew";
  const basis = verdict && verdict.decisive !== "outcome" && basisText(verdict);
  return (
    <>
      <span class={`lab-verdict ${finding}`}>
        <Icon shape={ICONS[finding]} />
        {words().verdicts[finding]}
      </span>
      {basis && <span class="lab-basis">{basis}</span>}
    </>
  );
}
