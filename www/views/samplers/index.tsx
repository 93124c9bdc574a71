import "./tally/style.css";
import "./watch/style.css";
import type { VNode } from "preact";
import { Comparison } from "./compare/Comparison";
import { Invent } from "./invent/Invent";
import { useLabLink } from "./link";
import { Mystery } from "./mystery/Mystery";
import { Watch } from "./watch/Watch";

const PARTS = { compare: Comparison, watch: Watch, mystery: Mystery, invent: Invent };

export default function SamplerLab(): VNode {
  const link = useLabLink();
  const Part = PARTS[link.state.part];
  return <Part link={link} />;
}
