// The version, the licence, and whose results the page shows.
import type { VNode } from "preact";
import { license, version } from "../../package.json";
import { Dialog } from "../controls/Dialog";
import { catalogue } from "../words/catalogue";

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

const words = catalogue(
  {
    licence: (names: string[]) => `Licence: ${names.join(" or ")}, as you choose.`,
    embedded: "The libraries and fonts have their own, listed at the end of this page’s source.",
    sources: "Sources",
    gave: {
      johannesson: "Algorithms 1–5, the experiment at n = 6, and the walk.",
      ziegenbalg: "The stamps, the triangle and many exercises.",
      locey: "Feasible sets.",
      volz: "Compositions.",
    },
    others:
      "Algorithm 4 is due to Nijenhuis and Wilf. Independent numbers of copies are Fristedt’s idea; divide and conquer is Arratia and DeSalvo’s. The limit shapes are theorems of Vershik (uniform), Logan–Shepp and Vershik–Kerov (Plancherel), and Rost (Algorithm 2).",
  },
  {
    licence: (names) => `Lizenz: ${names.join(" oder ")}, nach deiner Wahl.`,
    embedded:
      "Die Bibliotheken und Schriften haben eigene; sie stehen am Ende des Quelltexts dieser Seite.",
    sources: "Quellen",
    gave: {
      johannesson: "Die Algorithmen 1–5, das Experiment mit n = 6 und der Zufallsweg.",
      ziegenbalg: "Die Briefmarken, das Dreieck und viele Aufgaben.",
      locey: "Zulässige Mengen.",
      volz: "Kompositionen.",
    },
    others:
      "Algorithmus 4 geht auf Nijenhuis und Wilf zurück. Die unabhängigen Anzahlen stammen von Fristedt, „Teile und herrsche“ von Arratia und DeSalvo. Die Grenzformen sind Sätze von Vershik (Gleichverteilung), Logan–Shepp und Vershik–Kerov (Plancherel) sowie Rost (Algorithmus 2).",
  },
);

export function About({ onClose }: { onClose: () => void }): VNode {
  const t = words();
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
