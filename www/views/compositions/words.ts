import type { TupleApproximation } from "../../engine/types";
import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

export const words = catalogue(
  {
    name: "Compositions",
    page: {
      question: "What changes when order matters?",
      intro:
        "Share $n$ sweets among $k$ children, with at most $r$ each. Now $(1,2,3)$ and $(3,2,1)$ are different, and a child may get none. For three children every way is a point in a triangle, and lowering $r$ cuts off its corners.",
      why: [
        "**Stars and bars.** Lay out $n$ stars and split them into $k$ groups with $k-1$ bars. Each tuple is one choice of places for the bars, so without a bound there are $$\\psi(n,k) = \\binom{n+k-1}{k-1}.$$",
        "**Inclusion–exclusion.** To count the tuples in which one chosen child has too many, give that child $r+1$ first and share out the rest freely. Take those away for every child. A tuple with two greedy children has now been taken away twice, so add those back, and so on: $$\\varphi(n,k,r) = \\sum_j (-1)^j \\binom{k}{j}\\, \\psi(n - j(r+1), k)$$",
        "One entry equals $m$ with probability $\\varphi(n-m,k-1,r)/\\varphi(n,k,r)$. The exact sampler works this out afresh for each entry, given the ones before. **The shortcut** uses the first entry’s law for all but the last, as if the entries were independent. They are not: if one is large, the others tend to be small.",
        "If every child must get at least $a$, hand out $k \\cdot a$ first and share the rest.",
      ],
      misprints: [
        "$\\psi(n,3)$ is $(n+1)(n+2)/2$, with no third factor. And $\\binom{n-1}{k-1}$ counts only the tuples without zeros.",
        "$\\varphi = \\psi(n,k) - k\\,\\psi(n-r-1,k)$ holds only while $n < 2(r+1)$, and the difference of the two logarithms is no estimate of it.",
      ],
      tryThis: [
        "With $n = 6$, lower $r$ step by step. When do the cut corners begin to overlap?",
        "In how many ways can three dice show a total of 10? Take 1 from each die first.",
        "Set $n = 10$, $k = 5$, $r = 3$. What do the first two terms alone claim?",
        "Which tuples does the shortcut favour? How many draws does it take to expose it?",
      ],
    },
    bound: "Largest entry allowed",
    another: "Another tuple",
    count: (count: string, one: boolean) => (one ? "1 tuple" : `${count} tuples`),
    empty: (n: number, k: number, r: number) =>
      `There is no such tuple: ${counted(k, "entry", "entries")} of at most ${whole(r)} cannot reach ${whole(n)}.`,
    triangle: (n: number, r: number) =>
      `The triples with sum ${n} as a triangle of points; those with an entry above ${r} lie in its corners.`,
    entry: (place: number) => ["1st entry", "2nd entry", "3rd entry"][place] ?? "",
    step: (j: number, r: number): string =>
      [
        "Begin with every tuple, ignoring the bound.",
        `Take away those with an entry above ${whole(r)}, once for each such entry.`,
        "Where two entries are too large, that took the tuple away twice. Add it back.",
        "Where three are too large, it is now counted once. Take it away again.",
      ][j] ?? `Correct for the tuples with ${j} entries too large.`,
    tooLarge: (r: number) => `above ${r}`,
    terms: "Inclusion–exclusion",
    term: "Term",
    soFar: "So far",
    moreTerms: (count: number) => `… and ${counted(count, "further term", "further terms")}`,
    exact: "Exact count",
    law: "The law of one entry",
    lawAxes: ["value of the entry", "probability"],
    sampling: "Three ways to draw one. Are they fair?",
    draw: (count: number) => `Draw ${whole(count)}`,
    reset: "Start over",
    heatKey: ["less often than fair", "more often than fair"],
    heatNote: "Each number is the frequency as a percentage of the fair share.",
    heat: (name: string) => `${name}: how often each triple was drawn`,
    lastEntry: "last entry",
    lastEntryNote:
      "Bars show how often the last entry took each value; the line shows the fair law.",
    draws: "Draws",
    restarts: "Restarts",
    acceptance: "Attempts a draw",
    variation: "Total variation",
    inTheLimit: (value: string) => `tends to ${value}`,
    hopeless: "Hopeless: nearly every attempt has an entry above the bound.",
    estimating: "Three estimates of the count",
    method: "Method",
    estimate: "Gives",
    error: "Error",
    methods: {
      twoTerms: "The first two terms only",
      triangle: "A triangle over all sums",
      cauchy: "Cauchy’s integral at $M$ points",
    } satisfies Record<TupleApproximation, string>,
    noError: "rounding only",
    pointsNote: (enough: number) =>
      `From $M$ = ${whole(enough)} on, the integral is exact but for rounding, which can swamp a count far below $(r+1)^k$.`,
  },
  {
    name: "Kompositionen",
    page: {
      question: "Was ändert sich, wenn die Reihenfolge zählt?",
      intro:
        "Verteile $n$ Bonbons an $k$ Kinder, höchstens $r$ für jedes. Jetzt sind $(1,2,3)$ und $(3,2,1)$ verschieden, und ein Kind darf leer ausgehen. Bei drei Kindern ist jede Verteilung ein Punkt in einem Dreieck; ein kleineres $r$ schneidet die Ecken ab.",
      why: [
        "**Sterne und Striche.** Lege $n$ Sterne in eine Reihe und teile sie mit $k-1$ Strichen in $k$ Gruppen. Jedes Tupel ist eine Wahl der Plätze für die Striche. Ohne Schranke gibt es also $$\\psi(n,k) = \\binom{n+k-1}{k-1}.$$",
        "**Ein- und Ausschluss.** Um die Tupel zu zählen, in denen ein bestimmtes Kind zu viel hat, gib ihm zuerst $r+1$ und verteile den Rest frei. Ziehe das für jedes Kind ab. Ein Tupel mit zwei gierigen Kindern ist nun doppelt abgezogen; zähle diese also wieder dazu, und so weiter: $$\\varphi(n,k,r) = \\sum_j (-1)^j \\binom{k}{j}\\, \\psi(n - j(r+1), k)$$",
        "Ein Eintrag ist mit Wahrscheinlichkeit $\\varphi(n-m,k-1,r)/\\varphi(n,k,r)$ gleich $m$. Das exakte Verfahren rechnet das für jeden Eintrag neu aus, passend zu den vorigen. **Die Abkürzung** nimmt für alle außer dem letzten die Verteilung des ersten, als wären die Einträge unabhängig. Das sind sie nicht: Ist einer groß, sind die anderen eher klein.",
        "Soll jedes Kind mindestens $a$ bekommen, gib zuerst $k \\cdot a$ aus und verteile den Rest.",
      ],
      misprints: [
        "$\\psi(n,3)$ ist $(n+1)(n+2)/2$, ohne dritten Faktor. Und $\\binom{n-1}{k-1}$ zählt nur die Tupel ohne Nullen.",
        "$\\varphi = \\psi(n,k) - k\\,\\psi(n-r-1,k)$ gilt nur für $n < 2(r+1)$, und die Differenz der beiden Logarithmen ist keine Schätzung dafür.",
      ],
      tryThis: [
        "Senke bei $n = 6$ die Schranke $r$ Schritt für Schritt. Wann beginnen sich die abgeschnittenen Ecken zu überlappen?",
        "Auf wie viele Arten zeigen drei Würfel zusammen 10 Augen? Ziehe zuerst von jedem Würfel 1 ab.",
        "Wähle $n = 10$, $k = 5$, $r = 3$. Was behauptet die Formel mit zwei Termen?",
        "Welche Tupel bevorzugt die Abkürzung? Wie viele Ziehungen brauchst du, um sie zu überführen?",
      ],
    },
    bound: "Größter erlaubter Eintrag",
    another: "Anderes Tupel",
    count: (count) => `${count} Tupel`,
    empty: (n, k, r) =>
      `Es gibt kein solches Tupel: Mit ${counted(k, "Eintrag", "Einträgen")} von höchstens ${whole(r)} erreicht man ${whole(n)} nicht.`,
    triangle: (n, r) =>
      `Die Tripel mit Summe ${n} als Dreieck aus Punkten; die mit einem Eintrag über ${r} liegen in den Ecken.`,
    entry: (place) => `${place + 1}. Eintrag`,
    step: (j, r) =>
      [
        "Beginne mit allen Tupeln, ohne auf die Schranke zu achten.",
        `Ziehe die mit einem Eintrag über ${whole(r)} ab, für jeden solchen Eintrag einmal.`,
        "Sind zwei Einträge zu groß, wurde das Tupel doppelt abgezogen. Zähle es wieder dazu.",
        "Sind drei zu groß, zählt es jetzt einmal. Ziehe es wieder ab.",
      ][j] ?? `Korrigiere für die Tupel mit ${j} zu großen Einträgen.`,
    tooLarge: (r) => `über ${r}`,
    terms: "Ein- und Ausschluss",
    term: "Term",
    soFar: "Bisher",
    moreTerms: (count) => `… und ${counted(count, "weiterer Term", "weitere Terme")}`,
    exact: "Exakte Anzahl",
    law: "Die Verteilung eines Eintrags",
    lawAxes: ["Wert des Eintrags", "Wahrscheinlichkeit"],
    sampling: "Drei Arten, eins zu ziehen. Sind sie fair?",
    draw: (count) => `${whole(count)} ziehen`,
    reset: "Von vorn",
    heatKey: ["seltener als fair", "häufiger als fair"],
    heatNote: "Jede Zahl ist die Häufigkeit in Prozent des fairen Anteils.",
    heat: (name) => `${name}: wie oft jedes Tripel gezogen wurde`,
    lastEntry: "letzter Eintrag",
    lastEntryNote:
      "Die Balken zeigen, wie oft der letzte Eintrag jeden Wert hatte; die Linie zeigt die faire Verteilung.",
    draws: "Ziehungen",
    restarts: "Neustarts",
    acceptance: "Versuche je Ziehung",
    variation: "Totalvariation",
    inTheLimit: (value) => `strebt gegen ${value}`,
    hopeless: "Aussichtslos: Fast jeder Versuch hat einen Eintrag über der Schranke.",
    estimating: "Drei Näherungen für die Anzahl",
    method: "Methode",
    estimate: "Ergibt",
    error: "Fehler",
    methods: {
      twoTerms: "Nur die ersten zwei Terme",
      triangle: "Ein Dreieck über alle Summen",
      cauchy: "Cauchy-Integral mit $M$ Punkten",
    },
    noError: "nur Rundung",
    pointsNote: (enough) =>
      `Ab $M$ = ${whole(enough)} ist das Integral exakt – bis auf die Rundung, in der eine Anzahl weit unter $(r+1)^k$ untergehen kann.`,
  },
);
