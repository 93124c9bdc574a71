import type en from "../../en/lessons/diagrams";

export default {
  title: "Diagramme und Spiegelungen",
  summary:
    "Mach aus Summen Formen, finde alle Partitionen von 8 und beweise einen Satz, indem du ein Bild umklappst.",
  aim: "Die Klasse listet Partitionen mit System auf und lernt Beweise durch Paarbildung kennen: Spiegeln und Verschmelzen.",
  ask: "Nach 2: Woher wisst ihr, dass keine fehlt? (Jede hat genau einen größten Teil.) Nach 4: Ist zweimal 6 Zufall? (Nein: Schritt 5.) Nach 7: Warum nur einmal zählen? (Jede hat genau einen Partner.)",
  openQuestion:
    "Hat eine Zahl ebenso viele selbstkonjugierte Partitionen wie solche in verschiedene ungerade Teile? Suche eine Zuordnung.",
  steps: {
    four: {
      title: "Summen als Formen",
      text: "Eine **Partition** schreibt eine Zahl als Summe ganzer Zahlen ab 1, ihrer **Teile**. Die Reihenfolge ist egal; der größte steht vorn. Im Diagramm ist jeder Teil eine Zeile aus Kästchen.",
      predict: "Wie viele Partitionen hat 4?",
      outcome: "Es sind fünf.",
      explore: "Baue das Diagramm durch Tippen um und füge jede Form hinzu.",
      task: "Finde alle Partitionen von 4.",
      hint: "Der größte Teil kann 4, 3, 2 oder 1 sein. Auch eine einzelne Zeile zählt.",
      because: "Die Anzahl der Partitionen von $n$ heißt $p(n)$. Also ist $p(4) = 5$.",
    },
    eight: {
      title: "Keine vergessen",
      text: "Bei größeren Zahlen übersieht man leicht eine. Du brauchst ein System: Lege den größten Teil fest und zerlege den Rest, ohne größere Teile zu verwenden.",
      predict: "8 ist das Doppelte von 4. Hat sie doppelt so viele?",
      outcome: "Sie hat 22, über viermal so viele.",
      explore: "Baue sie, oder tippe mehrere mit ; dazwischen.",
      task: "Finde alle Partitionen von 8.",
      hint: "Beim größten Teil 5 bleibt 3, und 3 hat drei Partitionen. Beim größten Teil 3 bleibt 5, für Einsen, Zweien und Dreien.",
      because: "Zum größten Teil 8, 7, …, 1 gibt es 1, 1, 2, 3, 5, 5, 4 und 1.",
    },
    odd: {
      title: "Nur ungerade Teile",
      text: "Behalte jetzt nur die Partitionen, in denen **jeder** Teil ungerade ist, etwa 5+1+1+1. Ein Teil darf sich wiederholen.",
      predict: "Wie viele Partitionen von 8 bleiben übrig?",
      outcome: "Sechs bleiben übrig.",
      explore: "Baue jede und füge sie hinzu.",
      task: "Finde alle Partitionen von 8 in ungerade Teile.",
      hint: "Der größte Teil ist 7, 5, 3 oder 1.",
      because: "Von den 22 Partitionen von 8 haben sechs nur ungerade Teile.",
    },
    distinct: {
      title: "Kein Teil doppelt",
      text: "Diesmal sind alle Teile erlaubt, aber sie müssen **verschieden** sein: Keiner darf zweimal vorkommen. 5+2+1 geht, 4+4 nicht.",
      predict: "Mehr als mit ungeraden Teilen, weniger oder gleich viele?",
      outcome: "Gleich viele, sechs.",
      explore: "Baue jede und füge sie hinzu.",
      task: "Finde alle Partitionen von 8 in verschiedene Teile.",
      hint: "Sie haben einen, zwei oder drei Teile. Vier bräuchten mindestens 1+2+3+4 Kästchen.",
      because:
        "Ungerade und verschiedene Teile ergeben für jede Zahl dieselbe Anzahl. Das bewies Euler in den 1740er-Jahren.",
    },
    glaisher: {
      title: "Ein Beweis ohne Zählen",
      text: "Zwei Sorten sind gleich häufig, wenn man sie zu Paaren ordnen kann. Nimm ungerade Teile und verschmilz immer wieder zwei gleiche, bis alle verschieden sind: Aus 3+3+1+1+1+1 wird 6+2+2, dann 6+4.",
      predict: "Können zwei verschiedene Anfänge gleich enden?",
      outcome: "Das passiert nie.",
      explore: "Baue das Ergebnis in der leeren Hälfte.",
      task: "Was wird aus 7+3+3+1+1+1?",
      hint: "Die beiden Dreien ergeben eine 6. Von den drei Einsen verschmelzen nur zwei.",
      because:
        "Halbierst du gerade Teile, bis alle ungerade sind, bist du wieder am Anfang. So eine perfekte Zuordnung heißt **Bijektion**.",
    },
    flip: {
      title: "Das Spiegeln",
      text: "Spiegelst du ein Diagramm, sodass Spalten zu Zeilen werden, entsteht die **Konjugierte**. Hier hat die erste Spalte fünf Kästchen; sie wird zur ersten Zeile.",
      predict: "Wie viele Teile hat die Konjugierte?",
      outcome: "Sechs, einen je Kästchen der obersten Zeile.",
      explore: "Baue weiter.",
      task: "Was ist die Konjugierte von 6+4+3+3+1?",
      hint: "Zähle die zweite Spalte ab: Sie hat ein Kästchen für jeden Teil, der mindestens 2 ist.",
      because: "Beim Spiegeln tauschen größter Teil und Anzahl der Teile.",
    },
    trade: {
      title: "Dein erster Satz",
      text: "Manche Partitionen von 10 haben genau drei Teile, wie 6+3+1. Andere haben den größten Teil 3, wie 3+3+2+1+1.",
      predict: "Welche Sorte ist häufiger?",
      outcome: "Beide sind gleich häufig.",
      explore: "Baue welche mit drei Zeilen und spiegle sie.",
      task: "Wie viele von jeder Sorte hat 10?",
      hint: "Liste die mit drei Teilen auf, ab 8+1+1. Was macht das Spiegeln aus ihnen?",
      because:
        "Das Spiegeln ordnet beide Sorten zu Paaren. Das geht für jede Zahl und jedes $k$ statt 3: unendlich viele Gleichungen, auf einmal bewiesen.",
      labels: ["Genau 3 Teile", "Größter Teil 3"],
      replies: {
        14: "14 haben höchstens 3. Zähle nur die mit genau 3.",
        36: "36 zählt jede Reihenfolge mit. 6+3+1 und 1+3+6 sind eine Partition.",
      },
    },
    "self-conjugate": {
      title: "Das eigene Spiegelbild",
      text: "Das Spiegeln ändert 3+2+1 nicht. So eine Partition heißt **selbstkonjugiert**.",
      predict: "Hat jede Zahl eine? Probiere 2.",
      outcome: "Jede Zahl außer 2 hat eine.",
      explore: "Setze Kästchen dazu und teste durch Spiegeln.",
      task: "Finde eine selbstkonjugierte Partition von 12.",
      hint: "Beginne mit einem Quadrat aus 2 mal 2 Kästchen. Ergänze zu jedem Kästchen in einer Zeile eines in der passenden Spalte.",
      because:
        "Die erste Zeile ist so lang wie die erste Spalte, die zweite wie die zweite, und so weiter. 12 hat drei solche Formen.",
    },
  },
} satisfies typeof en;
