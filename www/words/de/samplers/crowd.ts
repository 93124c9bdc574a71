import type en from "../../en/samplers/crowd";
import { counted, whole } from "../../format";

export default {
  title: "Jeder Punkt ist eine von 1.000 fairen Klassen",
  label: (asUneven) =>
    `Tausend faire Klassen, von gleichmäßig bis ungleich.${asUneven === undefined ? "" : ` Mindestens so ungleich wie unsere Klasse: ${whole(asUneven)}.`}`,
  even: "← gleichmäßig",
  uneven: "ungleich →",
  ours: "Unsere Klasse",
  asUneven: (count) => [count === 0 ? "Keine ist" : `${whole(count)} mindestens`, "so ungleich"],
  untallied: "Sobald gezählt wird, siehst du unsere Klasse unter tausend fairen Klassen.",
  guess: "Auch faire Klassen ziehen ungleich. Was meinst du: Wo steht unsere?",
  biased: "Das ist zu selten für einen Zufall. Deshalb nennen wir unsere Wahl verzerrt.",
  suspicious:
    "Das ist selten und deshalb verdächtig, kann aber Zufall sein. Mehr Ziehungen würden es zeigen.",
  missed: (draws, favourite, mostly) =>
    `Zu wenige Ziehungen, um zu sagen, ob wir fair sind. Bei ${whole(draws)} bleibt selbst ein Liebling mit dem ${favourite}-Fachen seines fairen Anteils ${mostly ? "meistens" : "etwa jedes zweite Mal"} unbemerkt.`,
  more: (more) => `Mit etwa ${whole(more)} weiteren fiele er in 9 von 10 Fällen auf.`,
  byChiSquare: "(Geschätzt mit der [[chi|χ²]]-Verteilung.)",
  simulated: (classes) => `(Geschätzt aus ${classes} simulierten Klassen.)`,
  how: "Wie wird das berechnet?",
  pairs: (pairs) =>
    `Wie ungleich eine Klasse zieht, messen wir an den Paaren von gleichen Ziehungen. Unsere Klasse hat ${pairs}. Je mehr Paare, desto größer ist [[chi|χ²]].`,
  exactSum: (draws, rows, terms) =>
    `Sortiere die Anzahlen einer Klasse nach der Größe: Das ist eine Partition von ${whole(draws)} in höchstens ${counted(rows, "Teil", "Teile")}! Die Seite geht alle solchen Partitionen durch (es gibt ${whole(terms)}) und addiert die Chancen derer mit mindestens so vielen Paaren. Das Ergebnis ist also exakt. Bis zu 1 von 20 Fällen nennen wir verdächtig, bis zu 1 von 1.000 verzerrt.`,
  tooManyToSum: (draws, rows) =>
    `Die exakte Chance ist eine Summe über die Partitionen von ${whole(draws)} in höchstens ${counted(rows, "Teil", "Teile")}. Sie alle durchzugehen dauert zu lange, deshalb wird die Chance geschätzt. Bis zu 1 von 20 Fällen nennen wir verdächtig, bis zu 1 von 1.000 verzerrt.`,
  dots: "Die Punkte zeigen, wie sich 1.000 faire Klassen mit ebenso vielen Ziehungen im Mittel verteilen.",
} satisfies typeof en;
