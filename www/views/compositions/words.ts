import type { TupleApproximation } from "../../engine/types";
import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

export const words = catalogue(
  {
    name: "Compositions",
    page: {
      question: "What changes when order matters?",
      intro:
        "Share $n$ sweets among $k$ children, with at most $r$ each. Now $(1,2,3)$ and $(3,2,1)$ are different, and a child may get none. Such tuples are **weak compositions**: unlike in a composition, 0 is allowed. For three children every way is a point in a triangle, and lowering $r$ cuts off its corners.",
      why: [
        "Write $\\psi(n,k)$ for the number of tuples of $k$ entries, each 0 or more, with sum $n$, and $\\varphi(n,k,r)$ for the number of those with no entry above $r$.",
        "**Stars and bars.** Lay out $n$ stars and split them into $k$ groups with $k-1$ bars. Each tuple is one choice of places for the bars, so without a bound there are $$\\psi(n,k) = \\binom{n+k-1}{k-1}.$$",
        "**Inclusion–exclusion.** To count the tuples in which one chosen child has too many, give that child $r+1$ first and share out the rest freely. Take those away for every child. A tuple with two greedy children has now been taken away twice, so add those back, and so on: $$\\varphi(n,k,r) = \\sum_j (-1)^j \\binom{k}{j}\\, \\psi(n - j(r+1), k)$$",
        "One entry equals $m$ with probability $\\varphi(n-m,k-1,r)/\\varphi(n,k,r)$. The exact sampler works this out afresh for each entry, given the ones before. **The shortcut** uses the first entry’s law for all but the last, as if the entries were independent. They are not: if one is large, the others tend to be small.",
        "If every child must get at least $a$, hand out $k \\cdot a$ first and share the rest.",
        "**The three estimates.** The first stops inclusion–exclusion after two terms, which is exact until two entries can be too large at once. The second spreads all $(r+1)^k$ tuples over the sums from 0 to $kr$ in the shape of a triangle, and reads off its height at $n$. The third uses that $\\varphi$ is the coefficient of $x^n$ in $(1+x+\\dots+x^r)^k$: Cauchy’s integral picks it out by averaging over $M$ points of a circle. With too few points, the counts for the sums $n \\pm M$, $n \\pm 2M$ and so on are mixed in.",
        "The shortcut and the estimates follow Stefan Volz (2021).",
      ],
      misprints: [
        "Some handouts give the number of triples with sum $n$ as $(n+1)(n+2)(n+3)/2$. It is $(n+1)(n+2)/2$. Others print $\\psi(n,k) = \\binom{n-1}{k-1}$, which counts only the tuples without zeros.",
        "Some handouts print $\\varphi = \\psi(n,k) - k\\,\\psi(n-r-1,k)$ for every $n$, and estimate it by subtracting the logarithms of the two terms. For $k \\ge 2$ the formula holds only while $n < 2(r+1)$. And a difference of logarithms belongs to the quotient of the terms, not to their difference.",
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
    symbols:
      "$\\psi(n,k)$ counts all $k$-tuples with sum $n$; $\\varphi$ counts those with no entry above $r$.",
    bounded: "Exact count $\\varphi$",
    term: "Term",
    soFar: "So far",
    moreTerms: (count: number) => `… and ${counted(count, "further term", "further terms")}`,
    exact: "Exact count",
    law: "The law of one entry",
    lawAxes: ["value of the entry", "probability"],
    sampling: "Three ways to draw a tuple. Are they fair?",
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
      triangle: "Triangular distribution",
      cauchy: "Cauchy’s integral at $M$ points",
    } satisfies Record<TupleApproximation, string>,
    noError: "exact",
    pointsNote: (enough: number) =>
      `From $M$ = ${whole(enough)} on, the integral is exact but for rounding, which can swamp a count far below $(r+1)^k$.`,
  },
  {
    name: "Kompositionen",
    page: {
      question: "Was ändert sich, wenn die Reihenfolge zählt?",
      intro:
        "Verteile $n$ Bonbons an $k$ Kinder, höchstens $r$ für jedes. Jetzt sind $(1,2,3)$ und $(3,2,1)$ verschieden, und ein Kind darf leer ausgehen. Solche Tupel heißen **schwache Kompositionen**: Anders als bei Kompositionen ist 0 erlaubt. Bei drei Kindern ist jede Verteilung ein Punkt in einem Dreieck; ein kleineres $r$ schneidet die Ecken ab.",
      why: [
        "$\\psi(n,k)$ ist die Anzahl der Tupel aus $k$ Einträgen ab 0 mit der Summe $n$. $\\varphi(n,k,r)$ zählt davon nur die ohne Eintrag über $r$.",
        "**Sterne und Striche.** Lege $n$ Sterne in eine Reihe und teile sie mit $k-1$ Strichen in $k$ Gruppen. Jedes Tupel ist eine Wahl der Plätze für die Striche. Ohne Schranke gibt es also $$\\psi(n,k) = \\binom{n+k-1}{k-1}.$$",
        "**Ein- und Ausschluss.** Um die Tupel zu zählen, in denen ein bestimmtes Kind zu viel hat, gib ihm zuerst $r+1$ und verteile den Rest frei. Ziehe das für jedes Kind ab. Ein Tupel mit zwei gierigen Kindern ist nun doppelt abgezogen; zähle diese also wieder dazu, und so weiter: $$\\varphi(n,k,r) = \\sum_j (-1)^j \\binom{k}{j}\\, \\psi(n - j(r+1), k)$$",
        "Ein Eintrag ist mit Wahrscheinlichkeit $\\varphi(n-m,k-1,r)/\\varphi(n,k,r)$ gleich $m$. Das exakte Verfahren rechnet das für jeden Eintrag neu aus, passend zu den vorigen. **Die Abkürzung** nimmt für alle außer dem letzten die Verteilung des ersten, als wären die Einträge unabhängig. Das sind sie nicht: Ist einer groß, sind die anderen eher klein.",
        "Soll jedes Kind mindestens $a$ bekommen, gib zuerst $k \\cdot a$ aus und verteile den Rest.",
        "**Die drei Näherungen.** Die erste bricht den Ein- und Ausschluss nach zwei Termen ab; das ist exakt, solange nicht zwei Einträge zugleich zu groß sein können. Die zweite verteilt alle $(r+1)^k$ Tupel in Form eines Dreiecks auf die Summen von 0 bis $kr$ und liest die Höhe bei $n$ ab. Die dritte nutzt, dass $\\varphi$ der Koeffizient von $x^n$ in $(1+x+\\dots+x^r)^k$ ist: Das Cauchy-Integral filtert ihn durch Mitteln über $M$ Punkte eines Kreises heraus. Bei zu wenigen Punkten mischen sich die Anzahlen für die Summen $n \\pm M$, $n \\pm 2M$ und so weiter hinein.",
        "Die Abkürzung und die Näherungen folgen Stefan Volz (2021).",
      ],
      misprints: [
        "Manche Arbeitsblätter nennen $(n+1)(n+2)(n+3)/2$ als Anzahl der Tripel mit Summe $n$. Richtig ist $(n+1)(n+2)/2$. Auf anderen steht $\\psi(n,k) = \\binom{n-1}{k-1}$; das zählt nur die Tupel ohne Nullen.",
        "Auf manchen Arbeitsblättern steht $\\varphi = \\psi(n,k) - k\\,\\psi(n-r-1,k)$ für jedes $n$, geschätzt durch die Differenz der Logarithmen beider Terme. Für $k \\ge 2$ gilt die Formel nur, solange $n < 2(r+1)$ ist. Und eine Differenz von Logarithmen gehört zum Quotienten der Terme, nicht zu ihrer Differenz.",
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
        `Subtrahiere jedes Tupel so oft, wie es Einträge über ${whole(r)} hat.`,
        "Sind zwei Einträge zu groß, wurde das Tupel doppelt abgezogen. Zähle es wieder dazu.",
        "Sind drei zu groß, zählt es jetzt einmal. Ziehe es wieder ab.",
      ][j] ?? `Korrigiere für die Tupel mit ${j} zu großen Einträgen.`,
    tooLarge: (r) => `über ${r}`,
    terms: "Ein- und Ausschluss",
    symbols:
      "$\\psi(n,k)$ zählt alle $k$-Tupel mit Summe $n$, $\\varphi$ nur die ohne Eintrag über $r$.",
    bounded: "Exakte Anzahl $\\varphi$",
    term: "Term",
    soFar: "Bisher",
    moreTerms: (count) => `… und ${counted(count, "weiterer Term", "weitere Terme")}`,
    exact: "Exakte Anzahl",
    law: "Die Verteilung eines Eintrags",
    lawAxes: ["Wert des Eintrags", "Wahrscheinlichkeit"],
    sampling: "Drei Arten, ein Tupel zu ziehen. Sind sie fair?",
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
    variation: "Totalvariationsabstand",
    inTheLimit: (value) => `strebt gegen ${value}`,
    hopeless: "Aussichtslos: Fast jeder Versuch hat einen Eintrag über der Schranke.",
    estimating: "Drei Näherungen für die Anzahl",
    method: "Methode",
    estimate: "Ergibt",
    error: "Fehler",
    methods: {
      twoTerms: "Nur die ersten zwei Terme",
      triangle: "Dreiecksverteilung",
      cauchy: "Cauchy-Integral mit $M$ Punkten",
    },
    noError: "exakt",
    pointsNote: (enough) =>
      `Ab $M$ = ${whole(enough)} ist das Integral exakt – bis auf die Rundung, in der eine Anzahl weit unter $(r+1)^k$ untergehen kann.`,
  },
);
