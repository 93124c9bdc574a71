import type en from "../../en/samplers/crowd";
import { counted, whole } from "../../format";

export default {
  title: "Jeder Punkt ist eine von 1.000 fairen Klassen",
  label: (asUneven) =>
    `Tausend faire Klassen, von gleichmäßig bis ungleich.${asUneven === undefined ? "" : ` Mindestens so ungleich wie unsere Klasse: ${whole(asUneven)}.`}`,
  even: "← gleichmäßig",
  uneven: "ungleich →",
  ours: "Unsere Klasse",
  asUneven: (count) => [
    count === 0 ? "Keine ist" : `${whole(count)} ${count === 1 ? "ist" : "sind"} mind.`,
    "so ungleich",
  ],
  untallied:
    "Zähle, was alle gewählt haben. Dann siehst du unsere Klasse unter tausend fairen Klassen, die per Los wählen.",
  guess: "Auch faire Klassen ziehen ungleich. Was meinst du: Wo steht unsere?",
  biased: "Der Zufall tut das so selten, dass wir unsere Wahl verzerrt nennen.",
  suspicious:
    "Wenn alle gezählt sind, ist das selten genug für einen Verdacht. Es kann aber Zufall sein: Mehr Ziehungen würden helfen.",
  missed: (draws, favourite, mostly) =>
    `Zu wenige Ziehungen, um zu sagen, ob wir fair sind. Hätte eine Zeile das ${favourite}-Fache ihres fairen Anteils, würden wir das bei ${counted(draws, "Ziehung", "Ziehungen")} ${mostly ? "meistens" : "etwa jedes zweite Mal"} übersehen.`,
  more: (more) => `Mit etwa ${whole(more)} weiteren fiele es in 9 von 10 Fällen auf.`,
  byChiSquare: "(Geschätzt mit der [[chi|χ²]]-Verteilung.)",
  simulated: (classes) => `(Geschätzt aus ${classes} simulierten Klassen.)`,
  how: "Wie wird das berechnet?",
  pairs: (pairs) =>
    `In einer fairen Klasse ist jede Ziehung wie ein Los. Wie ungleich eine Klasse zieht, messen wir an den Paaren von gleichen Ziehungen: je mehr Paare, desto ungleicher. Bei unserer Klasse ist diese Anzahl ${pairs}. ([[chi|χ²]] steigt mit ihr.)`,
  exactSum: (draws, rows, terms) =>
    `Sortiere die Anzahlen einer Klasse nach der Größe: Das ist eine Partition von ${whole(draws)} in höchstens ${counted(rows, "Teil", "Teile")}! Die Seite geht alle solchen Partitionen durch (es gibt ${whole(terms)}) und addiert die Chancen derer mit mindestens so vielen Paaren. Das Ergebnis ist also exakt. Bis zu 1 von 20 Fällen nennen wir verdächtig, bis zu 1 von 1.000 verzerrt.`,
  tooManyToSum: (draws, rows) =>
    `Die exakte Chance ist eine Summe über die Partitionen von ${whole(draws)} in höchstens ${counted(rows, "Teil", "Teile")}. Sie alle durchzugehen dauert zu lange, deshalb wird die Chance geschätzt. Bis zu 1 von 20 Fällen nennen wir verdächtig, bis zu 1 von 1.000 verzerrt.`,
  dots: "Die Punkte zeigen, wie sich 1.000 faire Klassen mit ebenso vielen Ziehungen im Mittel verteilen. Die Chance gilt, wenn du vorher festlegst, wie viele Ziehungen du zählst. Hörst du auf, sobald es verdächtig aussieht, täuscht dich der Zufall öfter.",
} satisfies typeof en;
