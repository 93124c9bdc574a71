import type en from "../en/samplerNames";

export default {
  hand: { name: "Unsere Klasse", motto: "von Hand" },
  invented: { name: "Dein Verfahren", motto: "selbst erfunden" },
  slice: { name: "Algorithmus 1", motto: "Teile abschneiden" },
  "corner-walk": { name: "Algorithmus 2", motto: "an Ecken anbauen" },
  "largest-first": { name: "Algorithmus 3", motto: "größter Teil zuerst" },
  "nijenhuis-wilf": { name: "Algorithmus 4", motto: "Kopien anhängen" },
  "coin-flip": { name: "Algorithmus 5", motto: "Münzen werfen" },
  unrank: { name: "Index ziehen", motto: "zählen, entschlüsseln" },
  reject: { name: "Ziehen, verwerfen", motto: "bis die Regeln gelten" },
  boltzmann: { name: "Teile und herrsche", motto: "die Einsen zuletzt" },
  plancherel: { name: "Plancherel", motto: "mischen, einfügen" },
  "composition-exact": { name: "Eintrag für Eintrag", motto: "passend zum Rest" },
  "composition-bars": { name: "Sterne und Striche", motto: "bis alles passt" },
  "composition-marginal": { name: "Die Abkürzung", motto: "eine Verteilung für alle" },
  "composition-triangle": { name: "Das Dreieck", motto: "nur grob geschätzt" },
} satisfies typeof en;
