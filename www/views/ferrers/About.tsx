// What can be read off the diagram, and where to take it next.
import { ArrowRightLeft, Copy } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { BigNumber, Facts, JobStatus, Menu, type MenuItem } from "../../controls";
import { PartitionLink } from "../../draw/Diagram";
import { engine } from "../../engine/local";
import type { Description, Partition } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { copyText } from "../../export/clipboard";
import { linkTo } from "../../link/address";
import { partitionInLink } from "../../link/params";
import { bijectionName } from "../../words/bijections";
import { commonWords } from "../../words/common";
import { powersOf, shortened, whole } from "../../words/format";
import { problemOf } from "../../words/problems";
import { words as t } from "./words";

interface AboutProps {
  parts: Partition;
  facts: Description;
}

function Index({ parts }: { parts: Partition }): VNode {
  const job = useJob("rank", [parts]);
  if (job.error && problemOf(job.error)) return <span class="muted">{t.pastLimit}</span>;
  return (
    <>
      {job.value === undefined ? "…" : <BigNumber value={job.value} most={16} />}
      <JobStatus job={job} />
    </>
  );
}

function frobeniusText({ frobenius }: Description): string {
  const side = (which: 0 | 1): string =>
    shortened(frobenius.map((pair) => pair[which]).join(", "), 24);
  return `(${side(0)} | ${side(1)})`;
}

function latex({ multiplicities }: Description): string {
  const powers = multiplicities.map(([part, copies]) =>
    copies > 1 ? `${part}^{${copies}}` : part,
  );
  return powers.length === 0 ? "\\emptyset" : `(${powers.join(", ")})`;
}

function onward({ parts, facts }: AboutProps): MenuItem[] {
  const p = partitionInLink(parts);
  const links: [string, string][] = [];
  if (facts.hasDistinctParts) links.push([t.franklin, linkTo("franklin", { p })]);
  for (const { id, inverse } of engine.bijectionsAccepting(parts)) {
    if (id === "conjugate") continue;
    const href = linkTo("bijections", { map: id, p, inverse: inverse ? "1" : undefined });
    links.push([bijectionName(id, inverse), href]);
  }
  links.push([t.list(facts.size), linkTo("list", { n: String(facts.size), p })]);
  return links.map(([label, href]) => ({ label, action: () => location.assign(href) }));
}

export function About({ parts, facts }: AboutProps): VNode {
  const { yes, no } = commonWords;
  const conjugate = useMemo(() => engine.conjugate(parts), [parts]);
  const holds = (truth: boolean): VNode => (
    <span class={truth ? "holds" : "muted"}>{truth ? `✓ ${yes}` : no}</span>
  );
  return (
    <>
      <Facts
        facts={[
          [t.conjugate, <PartitionLink key="conjugate" parts={conjugate} />, "result"],
          [t.selfConjugate, holds(facts.isSelfConjugate), "result"],
          [t.odd, holds(facts.hasOddParts)],
          [t.distinct, holds(facts.hasDistinctParts)],
          [t.durfee, whole(facts.durfeeSize), "result"],
          [t.index, <Index key="index" parts={parts} />, "result"],
        ]}
      />
      <Menu icon={ArrowRightLeft} label={t.takeTo} items={() => onward({ parts, facts })} />
    </>
  );
}

export function MoreFacts({ parts, facts }: AboutProps): VNode {
  return (
    <>
      <Facts
        facts={[
          [t.powers, `(${shortened(powersOf(parts).join(", ") || "∅", 40)})`],
          [t.frobenius, frobeniusText(facts), "result"],
          [t.dyson, whole(facts.dysonRank), "result"],
          facts.pathCount !== null && [
            t.paths,
            <BigNumber key="paths" value={facts.pathCount} most={14} />,
            "result",
          ],
        ]}
      />
      <Menu
        icon={Copy}
        label={commonWords.copy}
        items={[
          { label: t.copyAs("Sage"), action: () => copyText(`Partition([${parts.join(", ")}])`) },
          { label: t.copyAs("LaTeX"), action: () => copyText(latex(facts)) },
        ]}
      />
    </>
  );
}
