import "./style.css";
import type { VNode } from "preact";
import { useLink } from "../../link/useLink";
import { Draws } from "./Draws";
import { Growth } from "./Growth";
import { largestN, params } from "./settings";
import { words } from "./words";

/** Growth is worth watching only if it goes far. */
const LEAST_GROWTH = 100_000;

export default function Shape(): VNode {
  const [link, update, bind] = useLink(params);
  const { n, mode, samplers } = link;
  const change = (next: typeof mode): void =>
    next === "grow"
      ? update({ mode: next, n: Math.min(Math.max(n, LEAST_GROWTH), largestN(["corner-walk"])) })
      : update({ mode: next, n: Math.min(n, largestN(samplers)) });
  const Tab = mode === "grow" ? Growth : Draws;
  const tabs = { options: words.modes, value: mode, onChange: change };
  return <Tab {...link} update={update} bind={bind} tabs={tabs} />;
}
