import "./style.css";
import type { VNode } from "preact";
import { NumberField, Select } from "../../controls";
import { useWork } from "../../engine/useJob";
import { address } from "../../link/address";
import { useLink } from "../../link/useLink";
import { layout } from "../../state";
import { Adding } from "./Adding";
import { Counting } from "./Counting";
import { Estimates } from "./Estimates";
import { params } from "./link";
import { Sampling } from "./Sampling";
import { words as t } from "./words";

export default function Compositions(): VNode {
  const [state, update, bind] = useLink(params);
  const { n, k, r, points } = state;
  const job = useWork([n, k, r, points], (call) =>
    call("tupleSummary", n, k, r, points).then((summary) => ({ ...summary, n, k, r })),
  );
  // A link that names no tab is about the one whose key it has.
  const { query } = address.value;
  const tab = state.tab ?? (query.draws ? "sample" : query.points ? "estimates" : "count");
  const tabs = { options: t.tabs, value: tab, onChange: (to: typeof tab) => update({ tab: to }) };
  const staying = { tab: tab === "count" ? state.tab : tab };
  const change: typeof update = (changes, replace) => update({ ...changes, ...staying }, replace);
  const fields = (["n", "k", "r"] as const).map((key) => (
    <NumberField
      key={key}
      steppers={tab !== "sample" && (key === "r" || layout.value === "laptop")}
      width={2}
      label={key}
      {...bind(key, staying)}
    />
  ));
  const method = <Select label={t.method} options={t.ways} {...bind("by", staying)} />;
  const count = state.by === "corners" ? Counting : Adding;
  const Tab = { count, sample: Sampling, estimates: Estimates }[tab];
  return <Tab frame={{ text: t.page, tabs, job }} {...{ fields, state, method }} update={change} />;
}
