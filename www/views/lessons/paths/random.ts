import { asNumber } from "../../../engine/fraction";
import { engine } from "../../../engine/local";
import type { LawRow, Partition, SamplerId } from "../../../engine/types";
import { catalogue } from "../../../words/catalogue";
import type { Lesson } from "../lesson";

const ALGORITHMS: SamplerId[] = [
  "slice",
  "corner-walk",
  "largest-first",
  "nijenhuis-wilf",
  "coin-flip",
];

const lawOfSix = (sampler: SamplerId): LawRow[] => engine.law({ sampler, n: 6 });

function chanceOf(sampler: SamplerId, parts: Partition): number {
  return asNumber(
    lawOfSix(sampler).find(({ outcome }) => String(outcome) === String(parts)) as LawRow,
  );
}

function likeliest(sampler: SamplerId): Partition[] {
  const law = lawOfSix(sampler);
  const highest = Math.max(...law.map(asNumber));
  return law.filter((row) => asNumber(row) === highest).map(({ outcome }) => outcome);
}

/** The numbers of the algorithms under which every partition of 6 is the likeliest. */
const fairOnes = (): number[] =>
  ALGORITHMS.flatMap((sampler, place) =>
    likeliest(sampler).length === lawOfSix(sampler).length ? [place + 1] : [],
  );

export const random: Lesson = {
  id: "random",
  emblem: [4, 3, 1, 1],
  words: catalogue(
    {
      title: "What “at random” means",
      summary:
        "Five honest-looking ways to pick a partition. Find out which are fair, and why the others are not.",
    },
    {
      title: "Was „zufällig“ heißt",
      summary:
        "Fünf harmlos wirkende Arten, eine Partition zu ziehen. Finde heraus, welche fair sind und warum die anderen nicht.",
    },
  ),
  steps: [
    {
      id: "fair",
      examples: [
        [4, 2],
        [3, 1, 1, 1],
      ],
      view: ["list", { n: "6" }],
      answer: { kind: "numbers", values: () => [engine.count(6)] },
      words: catalogue(
        {
          title: "A fair pick",
          text: "A **partition** of 6 writes it as a sum, ignoring order: $4+2$, say, or $3+1+1+1$. A way of picking one is fair, or **uniform**, if every partition has the same chance, like the faces of a die.",
          predict: "Invent a way to pick a partition of 6 at random. Is it fair?",
          explore: "Here are all the partitions of 6.",
          task: "A fair method picks $4+2$ once in how many draws, on average?",
          hint: "How many faces would the die need?",
          because:
            "That is about 9.1% each. For 6 we could draw from a hat, but 100 has over 190 million partitions. We need a method.",
        },
        {
          title: "Fair ziehen",
          text: "Eine **Partition** von 6 schreibt die 6 als Summe, ohne auf die Reihenfolge zu achten: etwa $4+2$ oder $3+1+1+1$. Ein Verfahren zieht fair oder **gleichverteilt**, wenn jede Partition dieselbe Wahrscheinlichkeit hat, wie die Seiten eines Würfels.",
          predict: "Erfinde ein Verfahren, das zufällig eine Partition von 6 zieht. Ist es fair?",
          explore: "Hier sind alle Partitionen von 6.",
          task: "Ein faires Verfahren zieht $4+2$ im Mittel einmal in wie vielen Ziehungen?",
          hint: "Wie viele Seiten bräuchte der Würfel?",
          because:
            "Das sind je etwa 9,1 %. Für die 6 genügt ein Lostopf, aber die 100 hat über 190 Millionen Partitionen. Wir brauchen ein Verfahren.",
        },
      ),
    },
    {
      id: "slice",
      view: ["samplers", { n: "6", use: "slice", draws: "10000" }],
      answer: { kind: "partition", n: 6, anyOf: () => likeliest("slice") },
      words: catalogue(
        {
          title: "Cutting off pieces",
          text: "**Algorithm 1**: roll a die and cut off that many cells as a part. From what is left, again cut off a random number of cells, each equally likely, until nothing is left.",
          predict: "Which partition of 6 will this give most often? Which least?",
          explore:
            "Compare the bars with the dashed line, the fair share. Draw more if two are close.",
          task: "Which partition of 6 is the most likely under Algorithm 1?",
          hint: "Rolling a 6 settles everything, with the chance $1/6$. Which other roll leaves no choice? Its partition can also be cut in a second order.",
          because:
            "Cutting 5 first already has the chance $1/6$, and 1 then 5 adds $1/30$. That makes $1/5$, while six 1s have only $1/720$. Every cut was fair, and the result is far from it.",
        },
        {
          title: "Stücke abschneiden",
          text: "**Algorithmus 1**: Würfle und schneide so viele Kästchen als einen Teil ab. Schneide vom Rest wieder eine zufällige Anzahl ab, jede gleich wahrscheinlich, bis nichts mehr übrig ist.",
          predict: "Welche Partition von 6 entsteht dabei am häufigsten? Welche am seltensten?",
          explore:
            "Vergleiche die Balken mit der gestrichelten Linie, dem fairen Anteil. Zieh öfter, wenn zwei nah beieinanderliegen.",
          task: "Welche Partition von 6 ist bei Algorithmus 1 am wahrscheinlichsten?",
          hint: "Eine gewürfelte 6 legt alles fest, mit der Wahrscheinlichkeit $1/6$. Welcher andere Wurf lässt auch keine Wahl mehr? Seine Partition entsteht noch in einer zweiten Reihenfolge.",
          because:
            "Zuerst die 5 hat schon die Wahrscheinlichkeit $1/6$; erst 1, dann 5 bringt $1/30$ dazu. Das macht $1/5$, sechs Einsen haben dagegen nur $1/720$. Jeder Schnitt war fair, das Ergebnis ist es ganz und gar nicht.",
        },
      ),
    },
    {
      id: "walk",
      view: ["walk", { n: "6", draws: "0" }],
      answer: {
        kind: "numbers",
        values: () => [[6], [3, 2, 1]].map((parts) => engine.describe(parts).pathCount ?? 0),
      },
      words: catalogue(
        {
          title: "Growing at the corners",
          text: "**Algorithm 2**: start with nothing and add one cell at a time, each at a random free corner of the diagram.",
          predict: "Is this fair? If not, which shapes will it favour?",
          explore:
            "Send one walker, then 10,000. Select diagrams on the top row to see their paths.",
          task: "How many paths lead to each of these diagrams?",
          hint: "Selecting a diagram shows its number of paths beside the picture.",
          because:
            "A shape with many corners can be built in many orders, so far more walkers end there.",
          labels: ["$6$", "$3+2+1$"],
        },
        {
          title: "An den Ecken wachsen",
          text: "**Algorithmus 2**: Beginne mit nichts und setze Kästchen für Kästchen an eine zufällige freie Ecke des Diagramms.",
          predict: "Ist das fair? Falls nicht: Welche Formen werden bevorzugt?",
          explore:
            "Schicke einen Wanderer los, dann 10.000. Wähle Diagramme der obersten Reihe, um ihre Wege zu sehen.",
          task: "Wie viele Wege führen zu jedem dieser Diagramme?",
          hint: "Wählst du ein Diagramm aus, steht die Anzahl seiner Wege neben dem Bild.",
          because:
            "Eine Form mit vielen Ecken lässt sich in vielen Reihenfolgen bauen. Deshalb landen dort viel mehr Wanderer.",
          labels: ["$6$", "$3+2+1$"],
        },
      ),
    },
    {
      id: "misprint",
      view: ["walk", { n: "6", draws: "10000" }],
      answer: {
        kind: "choice",
        correct: () =>
          (
            [
              [[3, 2, 1], 0.185],
              [[5, 1], 0.084],
              [[6], 0.313],
            ] as [Partition, number][]
          ).map(([parts, printed]) => Math.abs(chanceOf("corner-walk", parts) - printed) > 0.001),
      },
      words: catalogue(
        {
          title: "Find the misprint",
          text: "Below are three chances under Algorithm 2 for $n = 6$. One of them is a misprint that has really appeared in a text.",
          predict: "Which entry below cannot be right, given what you saw in the last step?",
          explore:
            "Select $3+2+1$, $5+1$ and $6$ on the top row, and compare their chances with these three.",
          task: "Which entry is the misprint?",
          hint: "To stay a single row, the walker must choose the same one of two corners five times running.",
          because: "That chance is $1/2^5 = 0.03125$. The misprint lost a zero.",
          labels: [
            "$3+2+1$ has the chance 0.185.",
            "$5+1$ has the chance 0.084.",
            "$6$ has the chance 0.313.",
          ],
        },
        {
          title: "Finde den Druckfehler",
          text: "Unten stehen drei Wahrscheinlichkeiten bei Algorithmus 2 für $n = 6$. Eine davon ist ein Druckfehler, der wirklich in einem Text steht.",
          predict: "Welcher Eintrag unten kann nach dem letzten Schritt nicht stimmen?",
          explore:
            "Wähle $3+2+1$, $5+1$ und $6$ in der obersten Reihe und vergleiche ihre Wahrscheinlichkeiten mit diesen drei.",
          task: "Welcher Eintrag ist der Druckfehler?",
          hint: "Um eine einzige Zeile zu bleiben, muss der Wanderer fünfmal nacheinander dieselbe von zwei Ecken wählen.",
          because:
            "Diese Wahrscheinlichkeit ist $1/2^5 = 0{,}03125$. Beim Druckfehler fehlt eine Null.",
          labels: [
            "$3+2+1$ hat die Wahrscheinlichkeit 0,185.",
            "$5+1$ hat die Wahrscheinlichkeit 0,084.",
            "$6$ hat die Wahrscheinlichkeit 0,313.",
          ],
        },
      ),
    },
    {
      id: "coins",
      view: ["walk", { n: "6", tree: "1", draws: "0" }],
      answer: { kind: "numbers", values: () => [engine.count(10)] },
      words: catalogue(
        {
          title: "Fair by starting over",
          text: "**Algorithm 5**: start with one cell. For each further cell toss a coin: heads extends the last row, tails begins a new one. If a row outgrows the one above, start over. Now each partition comes from exactly one sequence of tosses.",
          predict: "For $n = 6$, will more or fewer than half of the attempts succeed?",
          explore: "Send single walkers until one falls off. Then send 10,000.",
          task: "For $n = 10$ there are 512 sequences of nine tosses. How many of them succeed?",
          hint: "One for each partition of 10.",
          because:
            "Fair, but wasteful: for $n = 100$ only about one attempt in $3 \\cdot 10^{21}$ succeeds.",
        },
        {
          title: "Fair durch Neustart",
          text: "**Algorithmus 5**: Beginne mit einem Kästchen. Wirf für jedes weitere eine Münze: Kopf verlängert die letzte Zeile, Zahl beginnt eine neue. Wird eine Zeile länger als die darüber, fang von vorn an. Jetzt entsteht jede Partition aus genau einer Wurffolge.",
          predict: "Gelingt für $n = 6$ mehr oder weniger als die Hälfte der Versuche?",
          explore: "Schicke einzelne Wanderer los, bis einer abstürzt. Schicke dann 10.000.",
          task: "Für $n = 10$ gibt es 512 Folgen aus neun Würfen. Wie viele davon gelingen?",
          hint: "Eine für jede Partition von 10.",
          because:
            "Fair, aber verschwenderisch: Für $n = 100$ gelingt nur etwa einer von $3 \\cdot 10^{21}$ Versuchen.",
        },
      ),
    },
    {
      id: "judge",
      view: ["samplers", { n: "6", draws: "100", seed: "4" }],
      answer: {
        kind: "choice",
        correct: () =>
          [[5], [2, 3, 5], [3, 4, 5], [1, 2, 3, 4, 5]].map(
            (claimed) => String(claimed) === String(fairOnes()),
          ),
      },
      words: catalogue(
        {
          title: "Judging by experiment",
          text: "Algorithms 3 and 4 use unequal chances at each step, worked out from how many partitions can still follow. Even a fair method gives uneven counts, so the question is whether the unevenness shrinks as the draws pile up.",
          predict: "Are 100 draws enough to tell fair from unfair?",
          explore: "Look at the table after 100 draws, then after 10,000, then after a million.",
          task: "Which algorithms are fair?",
          hint: "In the chart, a fair method’s distance from uniform keeps falling, while an unfair one levels off.",
          because:
            "Unequal steps can give a fair result, just as fair steps gave an unfair one. An experiment can only say “consistent with uniform”; it takes a proof to be sure.",
          labels: ["Only 5", "2, 3 and 5", "3, 4 and 5", "All five"],
        },
        {
          title: "Urteilen durch Experiment",
          text: "Die Algorithmen 3 und 4 wählen in jedem Schritt mit ungleichen Wahrscheinlichkeiten, je nachdem, wie viele Partitionen noch folgen können. Auch ein faires Verfahren liefert ungleiche Anzahlen. Die Frage ist, ob die Abweichung mit immer mehr Ziehungen schrumpft.",
          predict: "Reichen 100 Ziehungen, um fair von unfair zu unterscheiden?",
          explore:
            "Sieh dir die Tabelle nach 100 Ziehungen an, dann nach 10.000, dann nach einer Million.",
          task: "Welche Algorithmen sind fair?",
          hint: "Im Schaubild sinkt der Abstand eines fairen Verfahrens immer weiter; der eines unfairen bleibt stehen.",
          because:
            "Ungleiche Schritte können ein faires Ergebnis liefern, so wie faire Schritte ein unfaires lieferten. Ein Experiment sagt nur „wirkt bisher fair“; sicher ist erst ein Beweis.",
          labels: ["Nur 5", "2, 3 und 5", "3, 4 und 5", "Alle fünf"],
        },
      ),
    },
    {
      id: "shape",
      view: ["shape", { n: "100", samplers: "boltzmann,corner-walk" }],
      answer: {
        kind: "choice",
        correct: () =>
          (["slice", "corner-walk", "boltzmann"] as const).map(
            (sampler) => engine.limitCurve(sampler).length === 0,
          ),
      },
      words: catalogue(
        {
          title: "Randomness with a shape",
          text: "Now draw a single partition of a huge number, and shrink its diagram to fit the page.",
          predict: "Will two random partitions of a million look alike?",
          explore:
            "Slide $n$ up to a million, and draw again a few times. Then tick Algorithm 1 as well.",
          task: "Which method does not settle on a curve?",
          hint: "Watch the largest part of each as you draw again.",
          because:
            "The other two become predictable, each with a curve of its own: two deep theorems, not proved here. So “a random partition” means nothing until you say how it was picked.",
          labels: ["Algorithm 1", "Algorithm 2", "A uniform draw"],
        },
        {
          title: "Zufall mit Form",
          text: "Ziehe jetzt eine einzige Partition einer riesigen Zahl und verkleinere ihr Diagramm, bis es auf die Seite passt.",
          predict: "Sehen sich zwei zufällige Partitionen einer Million ähnlich?",
          explore:
            "Schiebe $n$ bis zu einer Million und ziehe ein paarmal neu. Nimm dann Algorithmus 1 dazu.",
          task: "Welches Verfahren nähert sich keiner Kurve?",
          hint: "Beobachte beim Neuziehen jeweils den größten Teil.",
          because:
            "Die beiden anderen werden vorhersagbar, jedes mit seiner eigenen Kurve: zwei tiefe Sätze, die wir hier nicht beweisen. „Eine zufällige Partition“ heißt also nichts, solange du nicht sagst, wie sie gezogen wurde.",
          labels: ["Algorithmus 1", "Algorithmus 2", "Eine gleichverteilte Ziehung"],
        },
      ),
    },
  ],
};
