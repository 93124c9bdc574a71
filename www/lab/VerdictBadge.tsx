import "./lab.css";
import { Check, CircleQuestionMark, Ellipsis, X } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../controls";
import type { LabVerdict } from "../engine/types";
import { revealed } from "../state";
import { roughly } from "../words/format";
import { basisText, ruledOut, words } from "./words";

const ICONS = {
  untestable: Ellipsis,
  tooFew: Ellipsis,
  consistent: Check,
  measuresFit: Check,
  suspicious: CircleQuestionMark,
  biased: X,
};

/** A verdict that rests on less than whole outcomes says on what, and a pass how far it goes. */
export function VerdictBadge(props: { verdict: LabVerdict | undefined }): VNode {
  // Even the size of a hidden verdict would give it away.
  const verdict = revealed(props.verdict);
  const finding = verdict?.finding ?? "tooFew";
  const bias = verdict && ruledOut(verdict);
  const notes = [verdict && basisText(verdict), bias && words.noBiasAbove(roughly(bias))];
  const basis = notes.filter(Boolean).join("; ");
  return (
    <>
      <span class={`lab-verdict result ${finding}`}>
        <Icon shape={ICONS[finding]} />
        <span>{words.verdicts[finding]}</span>
      </span>
      {basis && <span class="lab-basis muted">{basis}</span>}
    </>
  );
}

/** What following every path has shown. */
export type Proved = keyof typeof words.proofs;

export function ProofSign({ proof }: { proof: Proved }): VNode {
  return <Icon shape={{ fair: Check, biased: X, undecided: CircleQuestionMark }[proof]} />;
}

export function ProofBadge({ proof }: { proof: Proved }): VNode {
  return (
    <span class={`lab-verdict ${proof}`}>
      <ProofSign proof={proof} />
      <span>{words.proofs[proof]}</span>
    </span>
  );
}
