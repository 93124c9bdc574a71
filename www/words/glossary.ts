// Every term of art, explained once. Rich text opens an entry with `[[entry|the words shown]]`.
import { catalogue } from "./catalogue";

export const glossary = catalogue<Record<string, string>>(
  {
    partition:
      "A **partition** of $n$ writes $n$ as a sum of whole numbers from 1 up, its **parts**. Their order does not count, so we write the largest first: 4+2+1.",
    conjugate:
      "The **conjugate** is what you get by flipping a diagram, so that its rows become columns: 4+2 and 2+2+1+1. A **self-conjugate** partition is its own.",
    distinct: "The parts are **distinct** if no two are equal, as in 5+3+1.",
    durfee:
      "The **Durfee square** is the largest square of cells that fits in the diagram’s corner. Its side is the **Durfee size**.",
    hook: "A cell’s **hook** is the cell itself, and those after it in its row and in its column. Their number is its **hook length**.",
    corner:
      "A **free corner** is a place where one more cell can go, so that no row gets longer than the one before it.",
    frobenius:
      "**Frobenius coordinates** tell, for each cell on the diagonal, how many cells follow it in its row; then, after the bar, how many in its column.",
    dyson: "The **Dyson rank** is the largest part minus the number of parts.",
    index:
      "The **index** of a partition is how many come before it in dictionary order. It starts at 0, so a list of 11 ends at 10.",
    bijection:
      "A **bijection** gives everything on one side exactly one partner on the other, with none left over. So both sides are equally many.",
    involution: "An **involution** is a move that undoes itself: do it twice and you are back.",
    pentagonal:
      "The **generalised pentagonal numbers** are $k(3k-1)/2$ and $k(3k+1)/2$ for $k=1,2,\\dots$: 1, 2, 5, 7, 12, 15, …",
    recurrence: "A **recurrence** works out each number of a sequence or table from earlier ones.",
    coefficient:
      "A **coefficient** is the number in front of a power: in $1+2q+3q^2$, that of $q^2$ is 3.",
    generating:
      "A **generating function** keeps a list of counts as its coefficients: the count for $n$ stands in front of $q^n$.",
    lattice:
      "**Young’s lattice** shows all diagrams, level by level. A line joins two when one more cell turns the lower into the upper.",
    sampler:
      "A **sampler** is a recipe for picking one outcome at random. Using it once is a **draw**.",
    fair: "A sampler is **fair**, or uniform, if every outcome has the same chance: its **fair share**. With 11 outcomes that is 1/11. Otherwise it is **biased**.",
    frequency:
      "A **frequency** is the share of the draws that gave an outcome: 9 of 100 draws is 0.09.",
    law: "A sampler’s **exact law** gives the true chance of each outcome. It is worked out, not drawn. Frequencies come closer to it as the draws add up.",
    variation:
      "**Total variation** is the share of the draws that would have to move to other outcomes to make two tables equal: 0 if they are the same, 1 if they have nothing in common.",
    chi: "**χ²** (chi-squared) adds up how far the counts are from those expected. Its **p** is about the chance that luck alone strays at least as far: a tiny p speaks against what was expected.",
    seed: "The **seed** is the number that the computer’s dice start from. The same seed gives the same draws on every device.",
    restart:
      "Some samplers throw an attempt away when it goes wrong, and begin again: a **restart**.",
    limitShape:
      "Shrink huge random diagrams to one size. If nearly all of them then hug one curve, that is their **limit shape**.",
    feasible: "The **feasible set** is all the ways to split a total $n$ into exactly $k$ parts.",
    composition:
      "A **composition** is a sum in which order counts: 1+2 and 2+1 are two. In a **weak** one, an entry may be 0.",
  },
  {
    partition:
      "Eine **Partition** von $n$ schreibt $n$ als Summe ganzer Zahlen ab 1, ihrer **Teile**. Die Reihenfolge zählt nicht; wir schreiben den größten zuerst: 4+2+1.",
    conjugate:
      "Die **Konjugierte** entsteht, wenn du ein Diagramm spiegelst, sodass aus Zeilen Spalten werden: 4+2 und 2+2+1+1. Eine **selbstkonjugierte** Partition ist ihre eigene.",
    distinct: "Die Teile sind **verschieden**, wenn keine zwei gleich sind, wie in 5+3+1.",
    durfee:
      "Das **Durfee-Quadrat** ist das größte Quadrat aus Kästchen, das in die Ecke des Diagramms passt. Seine Seitenlänge ist die **Durfee-Größe**.",
    hook: "Der **Haken** eines Kästchens besteht aus ihm selbst und allen, die in seiner Zeile und in seiner Spalte folgen. Ihre Anzahl ist seine **Hakenlänge**.",
    corner:
      "Eine **freie Ecke** ist ein Platz, an den noch ein Kästchen passt, ohne dass eine Zeile länger wird als die davor.",
    frobenius:
      "Die **Frobenius-Koordinaten** nennen für jedes Kästchen der Diagonale, wie viele in seiner Zeile folgen; nach dem Strich, wie viele in seiner Spalte.",
    dyson: "Der **Dyson-Rang** ist der größte Teil minus die Anzahl der Teile.",
    index:
      "Der **Index** einer Partition sagt, wie viele in der Wörterbuch-Ordnung vor ihr stehen. Er beginnt bei 0; eine Liste von 11 endet also bei 10.",
    bijection:
      "Eine **Bijektion** gibt allem auf der einen Seite genau einen Partner auf der anderen, und nichts bleibt übrig. Also sind es auf beiden Seiten gleich viele.",
    involution:
      "Eine **Involution** ist ein Zug, der sich selbst rückgängig macht: Nach zweimal bist du wieder am Anfang.",
    pentagonal:
      "Die **verallgemeinerten Fünfeckszahlen** sind $k(3k-1)/2$ und $k(3k+1)/2$ für $k=1,2,\\dots$: 1, 2, 5, 7, 12, 15, …",
    recurrence: "Eine **Rekursion** berechnet jede Zahl einer Folge oder Tabelle aus früheren.",
    coefficient:
      "Ein **Koeffizient** ist die Zahl vor einer Potenz: In $1+2q+3q^2$ hat $q^2$ den Koeffizienten 3.",
    generating:
      "Eine **erzeugende Funktion** bewahrt Anzahlen als ihre Koeffizienten auf: Die Anzahl für $n$ steht vor $q^n$.",
    lattice:
      "Der **Young-Verband** zeigt alle Diagramme, Stufe für Stufe. Eine Linie verbindet zwei, wenn ein weiteres Kästchen aus dem unteren das obere macht.",
    sampler:
      "Ein **Verfahren** ist ein Rezept, um ein Ergebnis zufällig zu wählen. Es einmal anzuwenden ist eine **Ziehung**.",
    fair: "Ein Verfahren ist **fair** oder gleichverteilt, wenn jedes Ergebnis dieselbe Chance hat: seinen **fairen Anteil**. Bei 11 Ergebnissen ist das 1/11. Sonst ist es **verzerrt**.",
    frequency:
      "Die **relative Häufigkeit** ist der Anteil der Ziehungen, die ein Ergebnis brachten: 9 von 100 Ziehungen sind 0,09.",
    law: "Die **exakte Verteilung** eines Verfahrens nennt die wahre Chance jedes Ergebnisses. Sie wird berechnet, nicht gezogen. Mit mehr Ziehungen kommen ihr die Häufigkeiten näher.",
    variation:
      "Der **Totalvariationsabstand** ist der Anteil der Ziehungen, die zu anderen Ergebnissen wandern müssten, damit zwei Tabellen gleich sind: 0 bei gleichen, 1 bei solchen ohne Gemeinsames.",
    chi: "**χ²** (Chi-Quadrat) summiert, wie weit die Anzahlen von den erwarteten abweichen. Sein **p** ist etwa die Chance, dass bloßer Zufall mindestens so weit abweicht: Ein winziges p spricht gegen das Erwartete.",
    seed: "Der **Startwert** ist die Zahl, mit der die Würfel des Computers beginnen. Derselbe Startwert ergibt auf jedem Gerät dieselben Ziehungen.",
    restart:
      "Manche Verfahren verwerfen einen missglückten Versuch und beginnen von vorn: ein **Neustart**.",
    limitShape:
      "Verkleinere riesige Zufallsdiagramme auf dieselbe Größe. Schmiegen sich dann fast alle an eine Kurve, ist das ihre **Grenzform**.",
    feasible:
      "Die **zulässige Menge** besteht aus allen Arten, eine Summe $n$ in genau $k$ Teile zu zerlegen.",
    composition:
      "Eine **Komposition** ist eine Summe, bei der die Reihenfolge zählt: 1+2 und 2+1 sind zwei. In einer **schwachen** darf ein Eintrag 0 sein.",
  },
);
