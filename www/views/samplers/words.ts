import type { ChiSquare, LabMeasure, LabVerdict } from "../../engine/types";
import { catalogue } from "../../words/catalogue";
import { counted, decimal, listed, roughly, whole } from "../../words/format";
import { errorText, problemOf } from "../../words/problems";

export const words = catalogue(
  {
    name: "Sampler lab",
    page: {
      question: "Which way of picking a random partition is fair?",
      intro:
        "A sampler is **fair**, or uniform, if every partition of $n$ is equally likely. All of these choose at random, yet not all are fair.",
      why: [
        "Fair steps do not make a fair result. Algorithm 1 reaches 5+1 quickly and in two orders, but 1+1+1+1+1+1 only by a long chain of unlikely choices. Algorithm 2 can build 3+2+1 along 16 paths, and a single row along just one.",
        "Algorithms 3 and 4 count first. Algorithm 3 weighs each option by the ways to finish, so the chances along any draw cancel to $1/p(n)$. Algorithm 4 rests on $$n\\,p(n) = \\sum_{d,\\,j \\ge 1} d\\;p(n-jd),$$ in which every partition is counted exactly $n$ times. So if it draws each smaller rest fairly, it is fair for $n$ too.",
        "Algorithm 5 needs no counting. Its coins make each of the $2^{n-1}$ ordered sums equally likely, and it keeps only those that are partitions. The price is restarts: an attempt succeeds with the chance $p(n)/2^{n-1}$.",
        "Algorithms 1–5 and the experiment at $n = 6$ are from Teo Johannesson’s thesis (2021). Algorithm 4 is due to Nijenhuis and Wilf.",
        "The **total variation** is the share of the draws that would have to move for all bars to meet the line of the fair share. For a fair sampler it shrinks like $1/\\sqrt{\\text{draws}}$; for a biased one it levels off.",
        "Pearson’s $\\chi^2$ adds up $(\\text{observed}-\\text{expected})^2/\\text{expected}$, pooling neighbouring rows until they expect 5 draws. Beside it stands $p$, the chance that a fair sampler would stray at least as far. The draws are tested in up to three ways (by outcome, largest part and length, say), so the least $p$ is multiplied by the number of tests. Below 0.01 we call that suspicious, and below 0.00001 biased. A test can expose a bias, but it can never prove that there is none.",
      ],
      misprints: [
        "Some handouts let Algorithms 1 and 3 go on while the rest is above 1. It must be “above 0”, or a last 1 is lost.",
        "Algorithm 2 gives one row of 6 with the chance $1/32 = 0.03125$, not 0.313.",
      ],
      tryThis: [
        "Clear the draws and add them a few at a time. How many does it take to expose Algorithm 1? And Algorithm 2?",
        "Which partitions does Algorithm 2 draw equally often? Flip them to see why.",
        "For which $n$ are all five algorithms fair?",
        "Raise $n$ to 10, 20, 30. How do the restarts of Algorithm 5 grow? Where does it become hopeless?",
        "Set $n$ to 1,000. How large is the largest part of a typical partition, and what does Algorithm 1 make of it?",
        "Add the rule that all parts are distinct. When is it a bad idea to draw and discard?",
      ],
    },
    part: "Part of the lab",
    parts: { compare: "Side by side", watch: "Watch one draw", mystery: "Mystery sampler" },
    settings: "Samplers and rules",
    kind: "Draw",
    kinds: { partitions: "Partitions", tuples: "Ordered tuples" },
    samplers: "Samplers",
    entries: "Entries k",
    bound: "Largest entry r",
    newSeed: "New seed",
    verdicts: {
      untestable: "No test here",
      tooFew: "Too few draws",
      consistent: "Consistent with uniform",
      measuresFit: "No bias found",
      suspicious: "Suspicious",
      biased: "Biased",
    },
    measures: {
      outcome: "whole outcomes",
      largestPart: "largest part",
      length: "length",
      firstEntry: "first entry",
      lastEntry: "last entry",
    },
    judgedBy: (measure: string) => `judged by ${measure}`,
    testedOnly: (measures: string) => `only ${measures} tested`,
    leftOut: (names: string, tuples: boolean) =>
      `Left out, because ${tuples ? "ordered tuples" : "partitions"} are drawn here: ${names}.`,
    uniformLine: (outcomes: number) => `fair share, 1/${whole(outcomes)}`,
    exactLaw: "exact law",
    pooled: (classes: number) => `pooled into ${whole(classes)} classes`,
    cellDetails: (count: number, exact?: number) =>
      counted(count, "draw", "draws") +
      (exact === undefined ? "" : `; exact probability ${roughly(exact, 4)}`),
    noRules: "This sampler cannot follow rules.",
    onlyLength: "This sampler can follow no rule but an exact number of parts.",
  },
  {
    name: "Zufallslabor",
    page: {
      question: "Wie zieht man eine Partition wirklich fair?",
      intro:
        "Ein Verfahren ist **fair**, wenn jede Partition von $n$ gleich wahrscheinlich ist. Zufällig sind hier alle – aber auch fair?",
      why: [
        "Faire Schritte ergeben noch kein faires Ergebnis. Algorithmus 1 erreicht 5+1 schnell und in zwei Reihenfolgen, 1+1+1+1+1+1 aber nur über eine lange Kette seltener Entscheidungen. Algorithmus 2 kann 3+2+1 auf 16 Wegen bauen, eine einzelne Zeile nur auf einem.",
        "Die Algorithmen 3 und 4 zählen zuerst. Algorithmus 3 gewichtet jede Möglichkeit mit der Zahl ihrer Fortsetzungen; so kürzen sich die Wahrscheinlichkeiten jeder Ziehung zu $1/p(n)$. Algorithmus 4 beruht auf $$n\\,p(n) = \\sum_{d,\\,j \\ge 1} d\\;p(n-jd).$$ Darin wird jede Partition genau $n$-mal gezählt. Zieht er also jeden kleineren Rest fair, ist er auch für $n$ fair.",
        "Algorithmus 5 kommt ohne Zählen aus. Seine Münzen machen alle $2^{n-1}$ geordneten Summen gleich wahrscheinlich, und er behält nur die Partitionen. Der Preis sind Neustarts: Ein Versuch gelingt mit der Wahrscheinlichkeit $p(n)/2^{n-1}$.",
        "Die Algorithmen 1–5 und das Experiment mit $n = 6$ stammen aus Teo Johannessons Arbeit (2021). Algorithmus 4 geht auf Nijenhuis und Wilf zurück.",
        "Der **Totalvariationsabstand** ist der Anteil der Ziehungen, der umziehen müsste, damit alle Balken die Linie des fairen Anteils treffen. Bei einem fairen Verfahren schrumpft er wie $1/\\sqrt{\\text{Ziehungen}}$, bei einem verzerrten bleibt er irgendwann stehen.",
        "Pearsons $\\chi^2$ summiert $(\\text{beobachtet}-\\text{erwartet})^2/\\text{erwartet}$; benachbarte Zeilen werden zusammengefasst, bis sie 5 Ziehungen erwarten lassen. Daneben steht $p$: die Wahrscheinlichkeit, dass ein faires Verfahren mindestens so weit abweicht. Die Ziehungen werden auf bis zu drei Arten getestet (etwa nach Ergebnis, größtem Teil und Länge); deshalb wird das kleinste $p$ mit der Zahl der Tests multipliziert. Unter 0,01 nennen wir das verdächtig, unter 0,00001 verzerrt. Ein Test kann eine Verzerrung aufdecken, aber nie beweisen, dass es keine gibt.",
      ],
      misprints: [
        "Auf manchen Arbeitsblättern laufen die Algorithmen 1 und 3, solange der Rest größer als 1 ist. Richtig ist „größer als 0“, sonst geht eine letzte 1 verloren.",
        "Algorithmus 2 liefert eine einzige Zeile der Länge 6 mit der Wahrscheinlichkeit $1/32 = 0{,}03125$, nicht 0,313.",
      ],
      tryThis: [
        "Lösche die Ziehungen und füge nach und nach neue hinzu. Wie viele brauchst du, um Algorithmus 1 zu überführen? Und Algorithmus 2?",
        "Welche Partitionen zieht Algorithmus 2 gleich oft? Spiegle sie, um den Grund zu sehen.",
        "Für welche $n$ sind alle fünf Algorithmen fair?",
        "Erhöhe $n$ auf 10, 20, 30. Wie wachsen die Neustarts von Algorithmus 5? Ab wann wird es aussichtslos?",
        "Setze $n$ auf 1000. Wie groß ist der größte Teil einer typischen Partition, und was macht Algorithmus 1 daraus?",
        "Verlange als Regel lauter verschiedene Teile. Wann ist „Ziehen, verwerfen“ eine schlechte Idee?",
      ],
    },
    part: "Bereich des Labors",
    parts: { compare: "Im Vergleich", watch: "Eine Ziehung", mystery: "Rätsel" },
    settings: "Verfahren und Regeln",
    kind: "Gezogen werden",
    kinds: { partitions: "Partitionen", tuples: "Geordnete Tupel" },
    samplers: "Verfahren",
    entries: "Einträge k",
    bound: "Größter Eintrag r",
    newSeed: "Neuer Startwert",
    verdicts: {
      untestable: "Hier kein Test",
      tooFew: "Zu wenige Ziehungen",
      consistent: "Wirkt bisher fair",
      measuresFit: "Nichts gefunden",
      suspicious: "Verdächtig",
      biased: "Verzerrt",
    },
    measures: {
      outcome: "ganze Ergebnisse",
      largestPart: "größter Teil",
      length: "Länge",
      firstEntry: "erster Eintrag",
      lastEntry: "letzter Eintrag",
    },
    judgedBy: (measure) => `Merkmal: ${measure}`,
    testedOnly: (measures) => `nur ${measures} geprüft`,
    leftOut: (names, tuples) =>
      `Weggelassen, weil hier ${tuples ? "geordnete Tupel" : "Partitionen"} gezogen werden: ${names}.`,
    uniformLine: (outcomes) => `fairer Anteil, 1/${whole(outcomes)}`,
    exactLaw: "exakte Verteilung",
    pooled: (classes) => `zu ${whole(classes)} Klassen zusammengefasst`,
    cellDetails: (count, exact) =>
      counted(count, "Ziehung", "Ziehungen") +
      (exact === undefined ? "" : `; exakte Wahrscheinlichkeit ${roughly(exact, 4)}`),
    noRules: "Dieses Verfahren kann keine Regeln einhalten.",
    onlyLength: "Dieses Verfahren kann nur eine feste Anzahl von Teilen einhalten.",
  },
);

/** Why a sampler cannot draw. The engine's own English would name samplers by their ids. */
export function refusalText(error: Error): string {
  const code = problemOf(error)?.code;
  if (code === "takesNoRules") return words().noRules;
  return code === "takesOnlyLength" ? words().onlyLength : errorText(error);
}

/** The measure that decided against a sampler, or those to which its test was confined. */
export function basisText({ finding, tested, decisive }: LabVerdict): string | undefined {
  const t = words();
  if (finding === "measuresFit")
    return t.testedOnly(listed(tested.map((each) => t.measures[each])));
  return decisive && finding !== "consistent" ? t.judgedBy(t.measures[decisive]) : undefined;
}

/** The name of a figure, with the measure it is confined to, if any. */
export function ofMeasure(name: string, measure: LabMeasure): string {
  return measure === "outcome" ? name : `${name} (${words().measures[measure]})`;
}

/** The p-value of a test. */
export function tailText(tail: number): string {
  // Low enough to mean "biased" even when it is multiplied by the number of tests.
  if (tail < 1e-6) return "p < 10⁻⁶";
  return `p = ${tail < 0.01 ? decimal(tail, tail < 1e-3 ? 6 : 4) : decimal(tail, 2)}`;
}

/** Says so if the test pooled cells, because its statistic then does not follow from them singly. */
export function poolingText({ degrees }: ChiSquare, cells: number): string | undefined {
  return degrees > 0 && degrees + 1 < cells ? words().pooled(degrees + 1) : undefined;
}
