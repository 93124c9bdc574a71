// The version, the licence, and whose results the page shows.
import type { VNode } from "preact";
import { license, version } from "../../package.json";
import { Dialog } from "../controls";
import { shellWords } from "../words/common";

const WORKS = [
  {
    id: "johannesson",
    author: "Teo Johannesson",
    title: "Integer Partitions",
    details: ", Stockholms universitet, 2021 (K47)",
  },
  {
    id: "ziegenbalg",
    author: "Jochen Ziegenbalg",
    title: "Integer Partitions",
    details: ", Lust auf Mathematik, Humboldt-Universität zu Berlin, 2024",
  },
  {
    id: "locey",
    author: "Kenneth J. Locey",
    title: "Random integer partitions with restricted numbers of parts",
    details: "",
  },
  {
    id: "volz",
    author: "Stefan Volz",
    title: "Generation zufälliger Partitionen",
    details: ", 2021",
  },
] as const;

export function About({ onClose }: { onClose: () => void }): VNode {
  const t = shellWords.credits;
  return (
    <Dialog title={`Partition Explorer ${version}`} onClose={onClose}>
      <p>
        {t.licence(license.split(" OR "))} {t.embedded}
      </p>
      <h3>{t.sources}</h3>
      {WORKS.map(({ id, author, title, details }) => (
        <p key={id}>
          <strong>{author}</strong>, <cite>{title}</cite>
          {details}. <span class="muted">{t.gave[id]}</span>
        </p>
      ))}
      <p>{t.others}</p>
    </Dialog>
  );
}
