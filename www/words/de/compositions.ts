import type en from "../en/compositions";
import { counted, whole } from "../format";

export default {
  page: {
    question: "Was ändert sich, wenn die Reihenfolge zählt?",
    intro:
      "Verteile $n$ Bonbons an $k$ Kinder, höchstens $r$ für jedes. Jetzt sind $(1,2,3)$ und $(3,2,1)$ verschieden, und ein Kind darf leer ausgehen: Das sind [[composition|schwache Kompositionen]]. Bei drei Kindern ist jede Verteilung ein Punkt in einem Dreieck; ein kleineres $r$ schneidet die Ecken ab.",
    why: [
      "$\\psi(n,k)$ ist die Anzahl der Tupel aus $k$ Einträgen ab 0 mit der Summe $n$. $\\varphi(n,k,r)$ zählt davon nur die ohne Eintrag über $r$.",
      "**Sterne und Striche.** Lege $n$ Sterne in eine Reihe und teile sie mit $k-1$ Strichen in $k$ Gruppen. Jedes Tupel ist eine Wahl der Plätze für die Striche. Ohne Schranke gibt es also $$\\psi(n,k) = \\binom{n+k-1}{k-1}.$$",
      "**Zeile für Zeile.** Bekommt das erste Kind $n-j$, teilen sich die anderen $j$. Bei drei Kindern ist das eine Zeile des Dreiecks. Also gilt $\\psi(n,k) = \\sum_{j=0}^{n} \\psi(j,k-1)$.",
      "**Ein- und Ausschluss.** Um die Tupel zu zählen, in denen ein bestimmtes Kind zu viel hat, gib ihm zuerst $r+1$ und verteile den Rest frei. Ziehe das für jedes Kind ab. Ein Tupel mit zwei gierigen Kindern ist nun doppelt abgezogen; zähle diese also wieder dazu, und so weiter: $$\\varphi(n,k,r) = \\sum_j (-1)^j \\binom{k}{j}\\, \\psi(n - j(r+1), k)$$",
      "**Ausmultiplizieren.** Gib jedem Kind eine Klammer $(1+x+\\dots+x^r)$ und nimm daraus $x^m$ für $m$ Bonbons. Dann ist $\\varphi$ der Koeffizient von $x^n$ im Produkt. Was sich nur in der Reihenfolge unterscheidet, gehört zu einer Partition; hat sie $c_m$ Einträge $m$, sind das $k!/(c_0!\\,c_1!\\cdots c_r!)$ Tupel. Das ist der Multinomialsatz.",
      "Ein Eintrag ist mit der Chance $\\varphi(n-m,k-1,r)/\\varphi(n,k,r)$ gleich $m$. Das exakte Verfahren rechnet das für jeden Eintrag neu aus, passend zu den vorigen. **Die Abkürzung** nimmt für alle außer dem letzten die Verteilung des ersten, als wären die Einträge unabhängig. Das sind sie nicht: Ist einer groß, sind die anderen eher klein. **Das Dreieck** ist die Abkürzung mit der zweiten Näherung (unten) anstelle von $\\varphi$; Volz nimmt es für großes $r$. Für $k=3$ sind beide gleich, darum ist dann nur eines zu sehen.",
      "Soll jedes Kind mindestens $a$ bekommen, gib zuerst $k \\cdot a$ aus und verteile den Rest.",
      "**Die drei Näherungen.** Die erste bricht den Ein- und Ausschluss nach zwei Termen ab; das ist exakt, solange nicht zwei Einträge zugleich zu groß sein können. Die zweite verteilt alle $(r+1)^k$ Tupel in Form eines Dreiecks auf die Summen von 0 bis $kr$ und liest die Höhe bei $n$ ab. Die dritte, das Cauchy-Integral, filtert den Koeffizienten von $x^n$ durch Mitteln über $M$ Punkte eines Kreises aus dem Produkt heraus. Bei zu wenigen Punkten mischen sich die Anzahlen für die Summen $n \\pm M$, $n \\pm 2M$ und so weiter hinein.",
      "Die Summen, die Abkürzung und die Näherungen folgen Stefan Volz (2021).",
    ],
    misprints: [
      "Manche Arbeitsblätter nennen $(n+1)(n+2)(n+3)/2$ als Anzahl der Tripel mit Summe $n$. Richtig ist $(n+1)(n+2)/2$. Auf anderen steht $\\psi(n,k) = \\binom{n-1}{k-1}$; das zählt nur die Tupel ohne Nullen.",
      "Auf manchen Arbeitsblättern steht $\\varphi = \\psi(n,k) - k\\,\\psi(n-r-1,k)$ für jedes $n$, geschätzt durch die Differenz der Logarithmen beider Terme. Für $k \\ge 2$ gilt die Formel nur, solange $n < 2(r+1)$ ist. Und eine Differenz von Logarithmen gehört zum Quotienten der Terme, nicht zu ihrer Differenz.",
    ],
    tryThis: [
      "Senke bei $n = 6$ die Schranke $r$ Schritt für Schritt. Wann beginnen sich die abgeschnittenen Ecken zu überlappen?",
      "Auf wie viele Arten zeigen drei Würfel zusammen 10 Augen? Ziehe zuerst von jedem Würfel 1 ab.",
      "Wähle $n = 10$, $k = 5$, $r = 3$. Was behauptet die Formel mit zwei Termen?",
      "Welche Tupel bevorzugt die Abkürzung? Wie viele Ziehungen brauchst du, um sie zu überführen? Ist das Dreieck bei $k = 4$ besser?",
    ],
  },
  tabs: { count: "Zählen", sample: "Fair ziehen", estimates: "Schätzen" },
  howMany: "Wie viele Tupel?",
  predict: "Wie viele Tupel haben keinen Eintrag über der Schranke? Rate zuerst.",
  another: "Anderes Tupel",
  count: (count) => `${count} Tupel`,
  empty: (n, k, r) =>
    `Es gibt kein solches Tupel: Mit ${counted(k, "Eintrag", "Einträgen")} von höchstens ${whole(r)} erreicht man ${whole(n)} nicht.`,
  triangle: (n, r) =>
    `Die Tripel mit Summe ${n} als Dreieck aus Punkten; die mit einem Eintrag über ${r} liegen in den Ecken.`,
  entry: (place) => `${place + 1}. Eintrag`,
  step: (j, r) =>
    [
      "Beginne mit allen Tupeln, ohne auf die Schranke zu achten:",
      `Subtrahiere jedes Tupel so oft, wie es Einträge über ${whole(r)} hat.`,
      "Sind zwei Einträge zu groß, wurde das Tupel doppelt abgezogen. Zähle es wieder dazu.",
      "Sind drei zu groß, zählt es jetzt einmal. Ziehe es wieder ab.",
    ][j] ?? `Korrigiere für die Tupel mit ${j} zu großen Einträgen.`,
  tooLarge: (r) => `über ${r}`,
  ways: { corners: "Ein- und Ausschluss", rows: "Zeile für Zeile", product: "Ausmultiplizieren" },
  groups: {
    rows: {
      opening: () => "Sortiere die Tupel nach dem ersten Eintrag. Wie viele stehen in jeder Zeile?",
      rule: "Jede Zeile hat einen ersten Eintrag. Die anderen teilen sich den Rest: $$\\psi(n,k)=\\textstyle\\sum_{j=0}^{n}\\psi(j,k-1)$$",
      picture: "Die Tripel als Dreieck, in Zeilen mit gleichem ersten Eintrag.",
      axis: "Zeilen, vom größten ersten Eintrag abwärts",
    },
    product: {
      opening: (power) => `Nimm aus jeder Klammer eine Potenz. Wann ist ihr Produkt ${power}?`,
      rule: "Eine Klammer je Eintrag. Wird $x^m$ genau $c_m$-mal gewählt: $$\\varphi=\\sum\\frac{k!}{c_0!\\,c_1!\\cdots c_r!}$$",
      picture:
        "Die Tripel als Dreieck; was sich nur in der Reihenfolge unterscheidet, hat eine Farbe.",
      axis: "Partitionen, je ein Term",
    },
  },
  withoutBound: (count) => `Ohne Schranke: ${count}`,
  row: (first, rest, ways) =>
    `Der erste Eintrag ${whole(first)} lässt den anderen ${whole(rest)}: ${ways}.`,
  picks: (product, ways) => `Reihenfolgen, in denen die Klammern ${product} liefern: ${ways}.`,
  soFar: (sum) => `Zusammen: ${sum}.`,
  cutShort: (terms) => `Die Summe geht nach diesen ${terms} Termen weiter.`,
  inSeries: "Derselbe Koeffizient bei den Reihen",
  symbols:
    "$\\psi(n,k)$ zählt alle $k$-Tupel mit Summe $n$, $\\varphi$ nur die ohne Eintrag über $r$.",
  bounded: "Exakte Anzahl $\\varphi$",
  law: "Die exakte Verteilung eines Eintrags",
  lawAxes: ["Wert eines Eintrags", "Chance"],
  notes: {
    outcome:
      "Jede Zahl ist die [[frequency|Häufigkeit]] eines Tripels geteilt durch den [[fair|fairen Anteil]]. Orange: zu oft; blau: zu selten.",
    lastEntry:
      "Säulen zeigen die [[frequency|Häufigkeit]] jedes letzten Eintrags, Striche seinen [[fair|fairen Anteil]].",
  },
  drawn: (draws) => counted(draws, "Ziehung", "Ziehungen"),
  heat: (name) => `${name}: wie oft jedes Tripel gezogen wurde`,
  restarts: "[[restart|Neustarts]]",
  acceptance: "Versuche je Ziehung",
  predictEstimates: "Welche Näherung kommt am nächsten?",
  method: "Methode",
  curves: "Die Anzahl der Tupel je Summe als Säulen, mit einer Kurve für jede Näherung.",
  sum: "Summe n",
  tuples: "Tupel",
  estimate: "Ergibt",
  error: "Fehler",
  methods: {
    twoTerms: "Zwei Terme",
    triangle: "Dreieck",
    cauchy: "Cauchy, $M$ Punkte",
  },
  noError: "exakt",
  pointsNote: (enough) =>
    `Ab $M$ = ${whole(enough)} ist das Integral exakt – bis auf die Rundung, in der eine Anzahl weit unter $(r+1)^k$ untergehen kann.`,
} satisfies typeof en;
