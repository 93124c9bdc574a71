import type en from "../en/glossary";

export default {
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
  coefficient:
    "Ein **Koeffizient** ist die Zahl vor einer Potenz: In $1+2q+3q^2$ hat $q^2$ den Koeffizienten 3.",
  generating:
    "Eine **erzeugende Funktion** bewahrt Anzahlen als ihre Koeffizienten auf: Die Anzahl für $n$ steht vor $q^n$.",
  sampler:
    "Ein **Verfahren** ist ein Rezept, um ein Ergebnis zufällig zu wählen. Es einmal anzuwenden ist eine **Ziehung**.",
  fair: "Ein Verfahren ist **fair** oder gleichverteilt, wenn jedes Ergebnis dieselbe Chance hat: seinen **fairen Anteil**. Bei 11 Ergebnissen ist das 1/11. Sonst ist es **verzerrt**.",
  frequency:
    "Die **relative Häufigkeit** ist der Anteil der Ziehungen, die ein Ergebnis brachten: 9 von 100 Ziehungen sind 0,09.",
  law: "Die **exakte Verteilung** eines Verfahrens nennt die wahre Chance jedes Ergebnisses. Sie wird berechnet, nicht gezogen. Mit mehr Ziehungen kommen ihr die Häufigkeiten näher.",
  variation:
    "Der **Totalvariationsabstand** sagt, wie groß die Verzerrung eines Verfahrens ist: Dieser Anteil aller Chancen müsste zu anderen Ergebnissen wandern, damit es fair wird. Er ist 0 bei einem fairen Verfahren und schlimmstenfalls fast 1.",
  misplaced:
    "**Falsch liegende Ziehungen** sind der Anteil der bisherigen Ziehungen, die wandern müssten, damit jeder Balken seinen fairen Anteil hat. Schon der Zufall legt einige falsch; deshalb ist das auch bei einem fairen Verfahren nicht 0.",
  chi: "**χ²** (Chi-Quadrat) sagt, wie ungleich Anzahlen sind. Quadriere für jede Zeile den Unterschied zwischen ihrer Anzahl und der erwarteten, teile durch die erwartete und addiere alles.",
  tail: "**p** ist die Chance, dass ein faires Verfahren so stark gegen sich selbst spricht: je kleiner p, desto stärker der Hinweis. Bis 0,05 nennen wir das verdächtig, bis 0,001 verzerrt. Ein Verfahren, dem du zusiehst, bekommt den Test der Spielerin. Er erlaubt, dass du beliebig oft hinsiehst.",
  seed: "Der **Startwert** ist die Zahl, mit der die Würfel des Computers beginnen. Derselbe Startwert ergibt auf jedem Gerät dieselben Ziehungen.",
  choice:
    "Ein **Wurf** ist ein Aufruf von `roll`, `coin` oder `pick`. Gibt es nur einen möglichen Ausgang, wie bei `roll(1)`, zählt er nicht. Angegeben ist der Mittelwert je Ziehung, samt den verworfenen Versuchen.",
  restart:
    "Manche Verfahren verwerfen einen missglückten Versuch und beginnen von vorn: ein **Neustart**.",
  limitShape:
    "Verkleinere riesige Zufallsdiagramme auf dieselbe Größe. Schmiegen sich dann fast alle an eine Kurve, ist das ihre **Grenzform**.",
  feasible:
    "Die **zulässige Menge** besteht aus allen Arten, eine Summe $n$ in genau $k$ Teile zu zerlegen.",
  composition:
    "Eine **Komposition** ist eine Summe, bei der die Reihenfolge zählt: 1+2 und 2+1 sind zwei. In einer **schwachen** darf ein Eintrag 0 sein.",
} satisfies typeof en;
