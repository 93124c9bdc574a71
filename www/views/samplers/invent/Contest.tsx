// What a draw costs the student's sampler, beside Algorithms 1 to 5.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { RichText } from "../../../controls";
import { samplerStroke } from "../../../draw/samplerStroke";
import { engine } from "../../../engine/local";
import { ProofSign } from "../../../lab/VerdictBadge";
import { words as labWords } from "../../../lab/words";
import { samplerName } from "../../../words/samplers";
import { inventWords as t } from "../words";
import type { Level } from "./fence";
import { costText } from "./Proof";

export function Contest({ n, level }: { n: number; level: Level | undefined }): VNode {
  const rivals = useMemo(() => engine.samplerCosts(n), [n]);
  const rows = [
    ...(level ? [{ ...level, sampler: "invented" as const }] : []),
    ...rivals.map((rival) => ({ ...rival, complete: true })),
  ];
  return (
    <table class="invent-contest small result">
      <caption>{t.contest(n)}</caption>
      <thead>
        <tr>
          <td />
          <th scope="col">{t.choices}</th>
          <th scope="col">{t.restarts}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ sampler, verdict, usesCounts, complete, choices, restarts }) => (
          <tr key={sampler}>
            <th scope="row" style={{ color: samplerStroke(sampler).colour }}>
              <span class={`lab-verdict ${verdict}`}>
                <ProofSign proof={verdict} />
                <span class="unseen">{labWords.proofs[verdict]}</span>
              </span>{" "}
              {samplerName(sampler)}
              {usesCounts && "*"}
            </th>
            <td>{costText(choices, complete)}</td>
            <td>{costText(restarts, complete)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={3}>
            * <RichText text={t.needsCounts} />
          </td>
        </tr>
      </tfoot>
    </table>
  );
}
