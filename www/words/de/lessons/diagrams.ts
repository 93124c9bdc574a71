import type en from "../../en/lessons/diagrams";

export default {
  title: "Diagramme und Spiegelungen",
  summary:
    "Mach aus Summen Formen, finde alle Partitionen von 8 und beweise einen Satz, indem du ein Bild umklappst.",
  steps: {
    four: {
      title: "Summen als Formen",
      text: "Eine **Partition** einer Zahl schreibt sie als Summe ganzer Zahlen ab 1, ihrer **Teile**. Die Reihenfolge ist egal: $1+3$ ist dieselbe Partition wie $3+1$. Deshalb schreiben wir den größten Teil zuerst. Auch eine einzelne Zahl gilt als Summe.",
      predict: "Was meinst du: Wie viele Partitionen hat die 4?",
      explore:
        "Jeder Teil ist eine Zeile aus Kästchen. Klicke auf ein Kästchen, um es zu entfernen, und dann auf ein +, um es woanders anzusetzen. Welche Formen mit 4 Kästchen findest du?",
      task: "Finde alle Partitionen von 4.",
      hint: "Geh nach dem größten Teil: Er kann 4, 3, 2 oder 1 sein. In einem Fall gibt es zwei Partitionen.",
      because: "Die Anzahl der Partitionen von $n$ heißt $p(n)$. Also ist $p(4) = 5$.",
    },
    eight: {
      title: "Keine vergessen",
      text: "Bei größeren Zahlen übersieht man leicht eine. Du brauchst ein System: Lege den größten Teil fest und zerlege dann den Rest, ohne größere Teile zu benutzen.",
      predict: "8 ist das Doppelte von 4. Hat sie auch doppelt so viele Partitionen?",
      explore:
        "Hier stehen alle Partitionen von 6 der Reihe nach. Finde das System hinter der Reihenfolge.",
      task: "Finde alle Partitionen von 8. Arbeite zuerst auf Papier.",
      hint: "Beim größten Teil 5 bleibt 3 übrig, und die 3 hat drei Partitionen. Beim größten Teil 3 bleibt 5 übrig, aber du darfst nur Einsen, Zweien und Dreien nehmen.",
      because:
        "Die doppelte Zahl hat mehr als viermal so viele Partitionen. Nach größtem Teil 8, 7, …, 1 geordnet sind es $1+1+2+3+5+5+4+1$.",
    },
    odd: {
      title: "Nur ungerade Teile",
      text: "Behalte jetzt nur die Partitionen, in denen **jeder** Teil ungerade ist, etwa $5+1+1+1$. Ein Teil darf weiterhin mehrfach vorkommen.",
      predict: "Wie viele Partitionen von 8 bleiben übrig?",
      explore: "Suche unter den Partitionen von 8 die ohne geraden Teil.",
      task: "Finde alle Partitionen von 8 in ungerade Teile.",
      hint: "Der größte Teil ist 7, 5, 3 oder 1. Vergiss nicht die aus lauter Einsen.",
      because:
        "Merk dir, wie viele es sind. Der nächste Schritt fragt scheinbar etwas ganz anderes.",
    },
    distinct: {
      title: "Kein Teil doppelt",
      text: "Diesmal sind alle Teile erlaubt, aber sie müssen **verschieden** sein: Kein Teil darf zweimal vorkommen. $5+2+1$ geht, $4+4$ nicht.",
      predict: "Gibt es davon mehr als mit ungeraden Teilen, weniger oder gleich viele?",
      explore:
        "Die Säulen zählen beide Sorten von Partitionen für jede Zahl bis 40. Vergleiche sie.",
      task: "Finde alle Partitionen von 8 in verschiedene Teile.",
      hint: "Sie haben einen, zwei oder drei Teile. Für vier bräuchte man mindestens $1+2+3+4$ Kästchen.",
      because:
        "Gleich viele, und das ist kein Zufall: Euler bewies in den 1740er-Jahren, dass das für jede Zahl gilt.",
    },
    glaisher: {
      title: "Ein Beweis ohne Zählen",
      text: "Um zu zeigen, dass zwei Familien von Partitionen gleich groß sind, bildet man Paare. Nimm eine Partition in ungerade Teile und verschmilz immer wieder zwei gleiche Teile, bis alle verschieden sind.",
      predict: "Können zwei verschiedene Partitionen dabei dasselbe Ergebnis haben?",
      explore: "Spiele das Beispiel vorwärts und dann rückwärts ab.",
      task: "Was wird aus $7+3+3+1+1+1$?",
      hint: "Die beiden Dreien ergeben eine 6. Von den drei Einsen können nur zwei verschmelzen.",
      because:
        "Halbiert man gerade Teile, bis alle ungerade sind, ist das Verschmelzen rückgängig gemacht. Die Paare gehen also genau auf. So eine Zuordnung heißt **Bijektion**.",
    },
    flip: {
      title: "Das Spiegeln",
      text: "Liest du ein Diagramm spaltenweise statt zeilenweise, erhältst du wieder eine Partition derselben Zahl: die **konjugierte**. Das ist dasselbe, wie das Diagramm an seiner Diagonale zu spiegeln.",
      predict: "$7+4+3$ hat drei Teile. Wie viele Teile hat wohl die konjugierte Partition?",
      explore: "Drücke auf „Spiegeln“ und achte auf die beiden Maßlinien.",
      task: "Was ist die konjugierte Partition von $6+4+3+3+1$? Zeichne sie auf Papier.",
      hint: "Die erste Spalte hat ein Kästchen für jeden der fünf Teile, die zweite eins für jeden Teil, der mindestens 2 ist.",
      because: "Der größte Teil und die Anzahl der Teile haben die Plätze getauscht.",
    },
    trade: {
      title: "Dein erster Satz",
      text: "Manche Partitionen von 10 haben genau drei Teile, etwa $6+3+1$. Andere haben den größten Teil 3, etwa $3+3+2+1+1$.",
      predict: "Welche Sorte ist häufiger?",
      explore:
        "Unter „Alle Paare“ siehst du beide Familien; jede Partition ist mit ihrem Spiegelbild verbunden.",
      task: "Wie viele Partitionen von 10 gibt es von jeder Sorte?",
      hint: "Zähle nur eine Familie. Was macht das Spiegeln aus einer Partition mit drei Teilen?",
      because:
        "Das Spiegeln ordnet die Partitionen beider Familien einander paarweise zu. Das klappt für jede Zahl und für jedes $k$ statt 3: Du hast unendlich viele Gleichungen auf einmal bewiesen.",
      labels: ["Genau 3 Teile", "Größter Teil 3"],
    },
    "self-conjugate": {
      title: "Das eigene Spiegelbild",
      text: "$3+2+1$ ändert sich beim Spiegeln nicht. So eine Partition heißt **selbstkonjugiert**.",
      predict: "Hat jede Zahl eine selbstkonjugierte Partition? Versuch es mit der 2.",
      explore: "Setze Kästchen so an, dass das Diagramm sein eigenes Spiegelbild bleibt.",
      task: "Finde eine selbstkonjugierte Partition von 12.",
      hint: "Kästchen außerhalb der Diagonale treten paarweise auf. Bei 12 Kästchen muss also eine gerade Anzahl auf der Diagonale liegen.",
      because:
        "Nimm jedes Kästchen der Diagonale mit denen rechts davon und darunter. Diese Haken haben verschiedene ungerade Längen: $11+1$, $9+3$ oder $7+5$. Nur die 2 hat keine selbstkonjugierte Partition.",
    },
  },
} satisfies typeof en;
