import type en from "../../en/count/pages";
import { COSINES, ESTIMATE, TERM } from "../../en/count/pages";

export default {
  number: {
    question: "Wie viele Partitionen hat eine Zahl?",
    intro:
      "Die Antwort heißt $p(n)$. Für $n = 5$ sind es 7, und bald sind es viel zu viele zum Aufschreiben. Zählen können wir sie trotzdem, bis zur letzten Ziffer: Gib ein $n$ ein, gern eine Milliarde. Oder lass vier Verfahren um die Wette rechnen.",
    why: [
      "Die Münztabelle zählt die Partitionen aus lauter Einsen, dann die mit Teilen bis 2, bis 3 und so weiter. Die Teilersummen gewinnen jede der Zahlen $p(1), p(2), \\dots$ aus den früheren. Beide brauchen etwa $n^2/2$ Schritte. Eulers Rekursion überspringt die meisten früheren Zahlen und kommt mit etwa $n\\sqrt{n}$ aus.",
      "Rademachers Reihe springt direkt zu $p(n)$, für große $n$ mit weniger als $\\sqrt{n}$ Gliedern. Die Glieder sind keine ganzen Zahlen. Deshalb führt das Programm Buch darüber, wie weit es danebenliegen kann, durch weggelassene Glieder und durch eigenes Runden. Es antwortet erst, wenn das weniger als ½ ist.",
    ],
    tryThis: [
      "Schätze $p(10)$, $p(20)$ und $p(50)$, bevor du nachsiehst. Lagst du zu hoch oder zu tief?",
      "Finde das erste $n$ mit mehr als einer Million Partitionen.",
      "Vergleiche die Anzahl der Ziffern bei 100, 10.000 und 1.000.000. Wie viele erwartest du bei 100.000.000?",
      "Starte den Wettlauf bei 1.000, 2.000 und 4.000. Was macht das Verdoppeln von $n$ mit den Zeiten?",
    ],
  },
  steps: {
    question: "Wie zählt man, ohne aufzuzählen?",
    intro:
      "Vier ganz verschiedene Verfahren führen zur selben Zahl $p(n)$. Drei bauen sie aus kleineren Antworten auf, das vierte kreist sie mit einer Reihe ein. Spiele sie ab oder geh Schritt für Schritt.",
    why: [
      "**Münztabelle.** Eine Partition von $n$ ist eine Art, $n$ mit Münzen im Wert $1, 2, 3, \\dots$ zu bezahlen. Erlaube eine Sorte nach der anderen. Entweder kommst du ohne die neueste Münze aus (der Eintrag darüber), oder du nimmst eine und bezahlst den Rest (ein Eintrag weiter links in derselben Zeile).",
      "**Eulers Rekursion.** Die Reihe der $p(n)$ ist 1 geteilt durch $(1-q)(1-q^2)(1-q^3)\\cdots$, und dieses Produkt ist $1 - q - q^2 + q^5 + q^7 - \\cdots$, wie Franklins Zug zeigt. Multiplizierst du beide Reihen, muss sich alles außer der 1 wegheben: Das ist die Rekursion. Die Abstände 1, 2, 5, 7, 12, 15 sind die verallgemeinerten Fünfeckszahlen $k(3k \\mp 1)/2$.",
      "**Teilersummen.** $\\sigma(m)$ addiert die Teiler von $m$, also ist $\\sigma(6) = 1+2+3+6 = 12$. Alle Diagramme von $n$ haben zusammen $n \\cdot p(n)$ Kästchen. Zähle sie noch einmal nach Zeilen: $p(n - jd)$ Partitionen haben mindestens $j$ Zeilen der Länge $d$; zähle in jeder die $d$ Kästchen der $j$-ten solchen Zeile. Die Fälle mit $jd = m$ ergeben zusammen $\\sigma(m)\\,p(n-m)$.",
      `**Rademachers Reihe.** Ihr $k$-tes Glied ist ${TERM} Dabei läuft ${COSINES} über alle $l$ von 0 bis $2k-1$, für die $n + l(3l+1)/2$ durch $k$ teilbar ist. Oft ergibt das 0; sonst hat das Glied etwa $1/k$ der Ziffern des ersten. Rademacher schätzte auch ab, wie viel alle späteren Glieder höchstens beitragen. Liegt diese Schranke unter ½, ergibt Runden genau $p(n)$. Reihe und Schranke beweisen wir hier nicht.`,
    ],
    misprints: [
      "Manche Arbeitsblätter füllen die Münztabelle zuerst mit Einsen und beginnen dann mit der Münze 1. Für $n = 8$ ergibt das 67 statt 22. Mit dem Schalter über der Tabelle siehst du, wie es schiefgeht.",
    ],
    tryThis: [
      "Halte die Münztabelle mittendrin an und sage den nächsten Eintrag voraus.",
      "Berechne $p(13)$ mit Eulers Rekursion auf Papier und prüfe dann nach.",
      "Bei den Teilersummen geht die Division durch $n$ immer auf. Rechne das für $n = 5$ nach.",
      "Wie viele von Rademachers Gliedern braucht $p(200)$ wirklich, und wie viele braucht es, um sicher zu sein?",
    ],
  },
  triangle: {
    question: "Wie viele Partitionen haben genau $k$ Teile?",
    intro:
      "Diese Anzahl $P(n,k)$ steht in Zeile $n$ und Spalte $k$. Wie im Pascalschen Dreieck ist jeder Eintrag die Summe zweier früherer, und jede Zeile ergibt zusammen $p(n)$. Wähle einen Eintrag: Du siehst, woher er kommt, und seine Liste $\\mathrm{PL}(n,k)$.",
    why: [
      "$\\mathrm{PL}(n,k)$ sei die Liste der Partitionen von $n$ in $k$ Teile. Manche enden auf eine 1: Lass sie weg, und du erhältst $\\mathrm{PL}(n-1,k-1)$. Bei den anderen ist jeder Teil mindestens 2: Verkleinere jeden um 1, und du erhältst $\\mathrm{PL}(n-k,k)$. Beides lässt sich umkehren, also gilt $$P(n,k) = P(n-1,k-1) + P(n-k,k).$$",
      "Folgst du den Pfeilen immer weiter, landest du in der ersten Spalte oder auf der Diagonalen, wo es nur eine Partition gibt. Jeder Weg steht für eine Partition.",
      "Spiegeln vertauscht die Anzahl der Teile mit dem größten Teil. Also zählt $P(n,k)$ auch die Partitionen mit größtem Teil $k$. Partitionen von $n$, deren Teile alle höchstens $k$ sind, gibt es $P(n+k,k)$.",
      "Das Dreieck und seine Listen folgen Jochen Ziegenbalgs Kurs (2024).",
    ],
    tryThis: [
      "Verfolge $(18,5)$ mit dem Finger zurück und schalte dann die ganze Rekursion ein.",
      "Baue $\\mathrm{PL}(15,5)$ auf Papier aus den beiden Vorgängerlisten. Es müssen 30 werden.",
      "Finde eine Formel für die zweite Spalte.",
      "Lies eine lange Zeile von rechts: 1, 1, 2, 3, 5, 7, … Warum tauchen diese Zahlen auf, und wo hören sie auf?",
    ],
  },
  growth: {
    question: "Wie schnell wachsen die Partitionszahlen?",
    intro:
      "Schneller als jede Potenz von $n$, aber langsamer als alles, was sich ständig verdoppelt. Zwei einfache Schranken liegen viel zu hoch. Hardy und Ramanujan fanden eine Formel, deren relativer Fehler gegen null geht.",
    why: [
      "Käme es auf die Reihenfolge an, könnte in jeder der $n-1$ Lücken zwischen $n$ Einsen ein Plus oder ein Komma stehen. Das ergibt $2^{n-1}$ **Kompositionen**, und ab $n = 3$ sind das mehr als Partitionen.",
      "Partitionen von $n$ mit einer 1 gibt es $p(n-1)$. Ohne 1 sind es höchstens $p(n-2)$: Ersetze den kleinsten Teil $k$ durch $k-2$ Einsen. Also ist $p(n) \\le p(n-1) + p(n-2)$, und $p(n)$ übersteigt nie die **Fibonacci-Zahl** $F(n+1)$, wobei $F(1) = F(2) = 1$ ist.",
      `1918 bewiesen Hardy und Ramanujan ${ESTIMATE} Das heißt: Das Verhältnis der beiden Seiten strebt gegen 1. Das beweisen wir hier nicht. Die Anzahl der Ziffern von $p(n)$ wächst demnach wie $\\sqrt{n}$.`,
    ],
    tryThis: [
      "$p(n)$ beginnt mit 1, 2, 3, 5, genau wie Fibonacci. Wo trennen sich die beiden?",
      "Ab welchem $n$ liegt die Schätzung weniger als 5 % daneben? Weniger als 1 %?",
      "Vervierfache $n$. Was passiert mit dem relativen Fehler? Und mit dem absoluten?",
    ],
  },
  remainders: {
    question: "Steckt ein Muster in den Resten?",
    intro:
      "Teile $p(0), p(1), p(2), \\dots$ durch eine Zahl und schreibe die Reste spaltenweise auf. Meist wirken sie zufällig, doch Ramanujan entdeckte Zeilen aus lauter Nullen. Hier ist eine; zwei weitere verstecken sich hinter kleinen Primzahlen.",
    why: [
      "Ramanujan bewies, dass für jedes $k$ die Zahl $p(5k+4)$ durch 5, $p(7k+5)$ durch 7 und $p(11k+6)$ durch 11 teilbar ist. Das Gitter kann das nur nahelegen: Zwanzig Nullen sind ein Hinweis, kein Beweis.",
      "Dyson vermutete einen Grund, den man sehen kann. Sortiere die Partitionen nach dem Rest ihres **Rangs**, also größter Teil minus Anzahl der Teile. Für $5k+4$ entstehen fünf gleich große Stapel, für $7k+5$ sieben; Atkin und Swinnerton-Dyer haben es bewiesen, wir prüfen nur Beispiele. Bei 11 versagt der Rang, und erst 1988 fand man ein Maß, das funktioniert: den Crank.",
    ],
    tryThis: [
      "Finde die beiden anderen Primzahlen unter 13 mit einer Nullzeile. Hat 13 eine?",
      "Wähle $p(6) = 11$ und teile durch 11. Sind die Stapel gleich groß?",
      "Probiere 25, 35 und 49. Kannst du die Zeile für 35 aus denen für 5 und 7 vorhersagen?",
      "Teile durch 7, aber nimm 5 Zeilen. Warum ist das Muster jetzt so schwer zu sehen?",
    ],
  },
} satisfies typeof en;
