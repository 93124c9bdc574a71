import type en from "../../en/lessons/random";

export default {
  title: "Was „zufällig“ heißt",
  summary:
    "Fünf harmlos wirkende Arten, eine Partition zu ziehen. Finde heraus, welche fair sind und warum die anderen nicht.",
  steps: {
    fair: {
      title: "Fair ziehen",
      text: "Eine **Partition** von 6 schreibt die 6 als Summe, ohne auf die Reihenfolge zu achten: etwa $4+2$ oder $3+1+1+1$. Ein Verfahren zieht fair oder **gleichverteilt**, wenn jede Partition dieselbe Wahrscheinlichkeit hat, wie die Seiten eines Würfels.",
      predict: "Erfinde ein Verfahren, das zufällig eine Partition von 6 zieht. Ist es fair?",
      explore: "Hier sind alle Partitionen von 6.",
      task: "Ein faires Verfahren zieht $4+2$ im Mittel einmal in wie vielen Ziehungen?",
      hint: "Wie viele Seiten bräuchte der Würfel?",
      because:
        "Das sind je etwa 9,1 %. Für die 6 genügt ein Lostopf, aber die 100 hat über 190 Millionen Partitionen. Wir brauchen ein Verfahren.",
    },
    slice: {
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
    walk: {
      title: "An den Ecken wachsen",
      text: "**Algorithmus 2**: Beginne mit nichts und setze Kästchen für Kästchen an eine zufällige freie Ecke des Diagramms.",
      predict: "Ist das fair? Falls nicht: Welche Formen werden bevorzugt?",
      explore:
        "Schicke einen Wanderer los, dann 10.000. Wähle Diagramme der obersten Reihe, um ihre Wege zu sehen.",
      task: "Wie viele Wege führen zu jedem dieser Diagramme?",
      hint: "Wählst du ein Diagramm aus, siehst du seine Wege und ihre Anzahl.",
      because:
        "Eine Form mit vielen Ecken lässt sich in vielen Reihenfolgen bauen. Deshalb landen dort viel mehr Wanderer.",
      labels: ["$6$", "$3+2+1$"],
    },
    misprint: {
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
    coins: {
      title: "Fair durch Neustart",
      text: "**Algorithmus 5**: Beginne mit einem Kästchen. Wirf für jedes weitere eine Münze: Kopf verlängert die letzte Zeile, Zahl beginnt eine neue. Wird eine Zeile länger als die darüber, fang von vorn an. Jetzt entsteht jede Partition aus genau einer Wurffolge.",
      predict: "Gelingt für $n = 6$ mehr oder weniger als die Hälfte der Versuche?",
      explore: "Schicke einzelne Wanderer los, bis einer abstürzt. Schicke dann 10.000.",
      task: "Für $n = 10$ gibt es 512 Folgen aus neun Würfen. Wie viele davon gelingen?",
      hint: "Eine für jede Partition von 10.",
      because:
        "Fair, aber verschwenderisch: Für $n = 100$ gelingt nur etwa einer von $3 \\cdot 10^{21}$ Versuchen.",
    },
    judge: {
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
    shape: {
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
  },
} satisfies typeof en;
