import type en from "../../en/lessons/invent";

export default {
  title: "Erfinde ein faires Verfahren",
  summary: "Ändere ein winziges Programm, ganz ohne Vorwissen, und mache den Zufallsweg fair.",
  aim: "Die Klasse liest und ändert ein Verfahren, trennt Beweis und Test und sieht den Preis der Fairness: Neustarts oder Anzahlen. Am besten nach Lektion 5.",
  ask: "Nach 2: Beweisen Haken bis 20 es für jedes n? (Nein.) Nach 5: Warum schadet diese schiefe Münze nicht? (Alle haben n Kästchen, aber nicht gleich viele Zeilen.) Nach 8: Welchen Preis würdet ihr zahlen?",
  openQuestion:
    "Münzen brauchen Neustarts, der faire Weg braucht $p(n)$. Gibt es ein einfaches faires Verfahren ohne beides? Wir kennen keines. Versuche es selbst.",
  steps: {
    read: {
      title: "Ein Programm lesen",
      text: "Ein **Programm** ist ein Rezept, von oben gelesen. `roll(4)` würfelt mit 4 Seiten; `while` wiederholt alles in { }, solange Kästchen übrig sind. Hier ist $n$ = 4.",
      predict: "Welche Partition kommt am häufigsten?",
      outcome: "3+1, in einem Drittel der Ziehungen.",
      explore: "Spiele es auf Papier durch, dann führe es aus.",
      paper:
        "`rest = n; while (rest > 0) { part = roll(rest); parts.push(part); rest = rest - part; }` Dabei schreibt `push` den Teil auf.",
      task: "Wie viele Wurffolgen sind möglich?",
      hint: "Nach einer 1 bleiben drei Kästchen, und der Würfel hat 3 Seiten. Liste alle auf: 4; 3, 1; 2, 2; …",
      because:
        "Jede Folge ist ein **Pfad** durch das Programm. Zu 3+1 führen zwei: erst 3, dann 1, und umgekehrt. So wenige kann ein Computer alle verfolgen.",
      replies: {
        4: "Der erste Wurf hat 4 Ergebnisse. Außer nach einer 4 folgen weitere Würfe.",
        5: "Es gibt 5 Partitionen. Aber „3, dann 1“ und „1, dann 3“ sind zwei Folgen.",
        24: "Der Würfel verliert nicht eine Seite je Wurf, sondern so viele, wie du gewürfelt hast.",
      },
    },
    proof: {
      title: "Beweis statt Test",
      text: "„Ausführen“ verfolgt **jeden** Pfad und addiert exakte Brüche, für ein $n$ nach dem anderen. Ein ✓ für [[fair|fair]] ist also ein Beweis, aber nur für dieses $n$.",
      predict: "Ist es für $n$ = 2 fair?",
      outcome: "Ja. 2 und 1+1 haben je 1/2.",
      explore: "Führe aus; tippe über der Tabelle auf ein $n$.",
      paper: "Multipliziere die Chancen längs jedes Pfads, für $n$ = 2 und 3.",
      task: "Wo scheitert es zuerst, und wie selten sind dort lauter Einsen?",
      hint: "Tippe auf das erste $n$ mit Kreuz. Für lauter Einsen muss jeder Wurf eine 1 sein.",
      because:
        "Drei Einsen haben 1/3 · 1/2 = 1/6, und zwei Pfade geben 2+1 die Chance 1/2. Fair bei 2 sagt nichts über 3.",
      labels: ["Verzerrt ab $n$", "Einsen: 1 von"],
      replies: { 3: "1/3 gilt nur für den ersten Wurf." },
    },
    bent: {
      title: "Eine schiefe Münze",
      text: "Algorithmus 5 ist fair, braucht aber viele [[restart|Neustarts]]. Hilft es, wenn Kopf seltener fällt? `coin(1, 3)` zeigt in 1 von 3 Fällen Kopf: Die Zeile wächst. Zahl beginnt eine neue.",
      predict: "Bleibt es so fair?",
      outcome: "Nein. Nur 1 von 2 ist fair.",
      explore: "Ändere in Programmzeile 4 die 3 in 4. Führe aus.",
      paper: "Beginne mit einem Kästchen und wirf für jedes weitere, mit Kopf in 1 von 4 Fällen.",
      task: "Rechne für $n = 5$: Fünf Einsen kommen wievielmal so oft wie die 5?",
      hint: "Eine braucht nur Zahl, die andere nur Kopf: wie oft? Bei `coin(1, 4)` kommt Zahl 3-mal so oft wie Kopf.",
      because:
        "Jede neue Zeile ist 3-mal so wahrscheinlich wie eine längere: $3^4$. Partitionen haben verschieden viele Zeilen, also verzerrt jede schiefe Münze.",
      replies: {
        27: "Das gilt für $n$ = 4. Ein fünftes Kästchen braucht einen Wurf mehr.",
        8: "Das gilt für `coin(1, 3)` und $n$ = 4. Nimm `coin(1, 4)` und denke ein Kästchen weiter.",
        243: "Das erste Kästchen braucht keinen Wurf, also sind es vier.",
        16: "Das gilt für `coin(1, 3)`. Mache daraus `coin(1, 4)` und führe es wieder aus.",
        3: "Das ist der Faktor für einen Wurf. Es sind vier Würfe.",
        12: "Die vier Faktoren 3 werden multipliziert, nicht addiert.",
        256: "Kopf in 1 von 4 Fällen lässt 3 für Zahl, nicht 4.",
      },
    },
    sorted: {
      title: "Sortieren statt Neustart",
      text: "Zurück zur fairen Münze. Programmzeile 7 verwirft den Versuch, wenn ein Teil größer wird als der davor. Warum nicht behalten? Ohne sie werden die Teile einfach sortiert.",
      predict: "Bleibt es fair?",
      outcome: "Nein. Eine Partition kommt 4-mal so oft wie die einzeilige.",
      explore: "Lösche Programmzeile 7, führe aus, tippe die Antwort an.",
      paper: "Vier Würfe ergeben 16 Listen von Teilen, etwa 1, 3, 1. Sortiere jede.",
      task: "Welche Partition von 5 kommt am häufigsten?",
      hint: "Ist Programmzeile 7 weg? In wie vielen Reihenfolgen können die Teile jeweils kommen?",
      because:
        "Die 2 kann an vier Stellen stehen, also enden 4 der 16 Pfade dort. Der Neustart ließ von jeder Partition nur eine Reihenfolge übrig: Das machte es fair.",
    },
    fristedt: {
      title: "Fristedts Münzen",
      text: "Für jede Größe 1, 2, 3, … kommen Teile dazu, solange all ihre Kästchen einen Wurf gewinnen. Ist die Summe nicht $n$: Neustart.",
      predict: "Schadet eine schiefe Münze?",
      outcome: "Nein. Jede taugt, die gewinnen und verlieren kann.",
      explore: "Führe aus. Ändere in Programmzeile 2 die 2 in 3. Noch einmal.",
      paper:
        "Ein Kästchen gewinnt in 1 von 2 Fällen, schief in 1 von 3. Meist bleibt die Summe unter $n$ = 4. Wie viele Gewinne brauchen 4 und 2+1+1?",
      task: "Mit der schiefen Münze ist es …",
      hint: "Lies Urteil und Neustarts unter der Tabelle, vorher und nachher.",
      because:
        "Jede Partition von $n$ braucht $n$ gewinnende Kästchen und je Größe einen Fehlversuch. Also fair, ohne $p(n)$. Die Münze bestimmt nur die Kosten.",
      labels: ["verzerrt", "fair, weniger Neustarts", "fair, mehr Neustarts"],
      replies: {
        1: "Diese Münze zählt Kästchen, nicht Zeilen, und alle hier haben 4.",
        2: "Fair, ja. Aber mit selteneren Gewinnen bleiben mehr Versuche unter 4 Kästchen.",
      },
    },
    "level-3": {
      title: "Den Weg reparieren",
      text: "Ein Wanderer setzt Kästchen für Kästchen, ohne Neustart. Du darfst seinen Schritten **Gewichte** geben: 2 und 1 bedeuten die Chancen 2/3 und 1/3.",
      predict: "Warum bekommt 2+1 zu viel?",
      outcome: "Dorthin führen zwei Linien, zu den anderen nur je eine.",
      explore: "Tippe auf ein Diagramm, ändere seine Gewichte.",
      paper:
        "Zeichne die Diagramme mit 1, 2 und 3 Kästchen. Verbinde, was sich um eines unterscheidet.",
      task: "Gib jedem Diagramm mit 3 Kästchen die Chance 1/3.",
      hint: "Die Zeile aus 2 hat die Chance 1/2. Welcher Anteil davon ist 1/3? Dann dasselbe für die Spalte.",
      because:
        "Die Zeile aus 3 wird nur von der Zeile aus 2 gespeist, und 1/2 · 2/3 = 1/3. Ebenso die Spalte. Ungleiche Schritte können ein faires Ergebnis liefern.",
    },
    "level-4": {
      title: "Eine Ebene höher",
      text: "Jedes Diagramm mit 3 Kästchen hat nun 1/3 weiterzugeben. Lass die unteren Gewichte stehen und beginne, wo nur eine Linie hinführt.",
      predict: "Klappt es wieder mit 2 und 1?",
      outcome: "Nein. Jede Ebene braucht eigene Gewichte.",
      explore: "„Prüfen“ sagt dir, wo es hakt.",
      paper: "Ergänze deine Zeichnung um die fünf Diagramme mit 4 Kästchen.",
      task: "Gib jedem Diagramm mit 4 Kästchen die Chance 1/5.",
      hint: "3/5 von 1/3 ist 1/5, und die Gewichte 3 und 2 ergeben 3/5. Zum Quadrat geht es nur von 2+1.",
      because:
        "Zeile, Spalte und Quadrat brauchen je 3/5 des einen Diagramms darunter. Der Rest passt genau: 3+1 bekommt 2/15 + 1/15 = 1/5.",
    },
    price: {
      title: "Der Preis der Fairness",
      text: "Der Computer hat jede Ebene repariert, und die Wanderer verteilen sich gleichmäßig. Woher kommen seine Gewichte? Auf Ebene 6 gibt es 11 Diagramme.",
      predict: "Geht es ohne Zählen?",
      outcome: "Nein. Die Anzahlen stecken in den Gewichten.",
      explore: "Tippe rechts auf die einzeiligen Diagramme.",
      paper: "Zeilen aus 2, 3 und 4 Kästchen werden mit den Chancen 2/3, 3/5 und 5/7 länger.",
      task: "Mit welcher Chance muss eine Zeile aus 5 länger werden?",
      hint: "Die Zeile aus 5 hat die Chance 1/7, und die aus 6 muss 1/11 bekommen. Gib den Bruch gekürzt an.",
      because:
        "Das ist $p(5)/p(6)$, denn 1/7 · 7/11 = 1/11. Ein Weg, der auf jeder Ebene fair ist, verrät alle Partitionszahlen.",
      labels: ["Zähler", "Nenner"],
      replies: {
        5: "5/7 gehört zur Zeile aus 4. Jeder Nenner ist der nächste Zähler.",
        1: "1/11 muss die Zeile aus 6 insgesamt bekommen. Die aus 5 hat aber nur 1/7 weiterzugeben.",
      },
    },
  },
} satisfies typeof en;
