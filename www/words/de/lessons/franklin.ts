import type en from "../../en/lessons/franklin";

export default {
  title: "Franklin und Eulers Rekursion",
  summary: "Fast alles hebt sich auf, und der Rest liefert eine schnelle Art zu zählen.",
  aim: "Die Klasse führt Franklins Zug aus, findet seine Ausnahmen und kommt so zu Eulers Rekursion. Am besten nach Lektion 1 und 2.",
  ask: "Nach 2: Warum wandern dieselben Kästchen zurück? (Sie sind die neue kleinste Zeile oder Schräge.) Nach 3: Was geht schief? (Zeile und Schräge teilen ein Kästchen.) Nach 5: Wo sind die anderen Partitionen? (Sie heben sich paarweise auf.)",
  openQuestion:
    "Die Zahlen 1, 5, 12, 22 heißen Fünfeckszahlen. Findest du die Fünfecke in ihren Diagrammen?",
  steps: {
    parity: {
      title: "Gerade oder ungerade?",
      text: "Hier sind alle Teile **verschieden**: Keiner kommt zweimal vor. Bilde zwei Stapel: gerade Anzahl von Teilen, wie 5+4, und ungerade, wie 5+3+1.",
      predict: "Welcher Stapel ist bei 9 größer?",
      outcome: "Es steht unentschieden.",
      explore: "Baue sie und führe eine Strichliste.",
      task: "Wie viele Partitionen von 9 liegen auf jedem Stapel?",
      hint: "Sie haben einen, zwei oder drei Teile. 9 allein hat einen.",
      because: "Bei 10 und 11 ist es genauso. Das ruft nach einer Zuordnung.",
      labels: ["Gerade", "Ungerade"],
      replies: {
        3: "Eine fehlt. Geh 9, 8+…, 7+… und so weiter durch; auch ein einzelner Teil zählt.",
      },
    },
    move: {
      title: "Franklins Zug",
      text: "Geh vom Ende der obersten Zeile nach links unten, solange jede Zeile genau eins kürzer ist. Diese $s$ Kästchen sind die **Schräge**. Die kleinste Zeile hat $m$. Ist $m \\le s$, lege sie an die Schräge. Sonst wird die Schräge zur neuen letzten Zeile.",
      predict: "Macht ein zweiter Zug den ersten rückgängig?",
      outcome: "Das tut er immer.",
      explore: "Die Schräge ist orange. Tippe Kästchen weg und dazu.",
      task: "Was wird aus 9+8+5+3?",
      hint: "Hier ist $s = 2$ und $m = 3$. Nimm also je ein Kästchen aus den obersten zwei Zeilen.",
      because:
        "Der Zug ändert die Anzahl der Teile um eins. Wo er gelingt, ordnet er also beide Stapel paarweise zu.",
    },
    stuck: {
      title: "Wenn der Zug scheitert",
      text: "7 hat fünf Partitionen in verschiedene Teile; nicht alle können einen Partner haben. Bei 4+3 scheitert der Zug.",
      predict: "Scheitert er auch bei 5+4?",
      outcome: "Dort gelingt er und ergibt 4+3+2.",
      explore: "Sieh zu, baue dann größere Formen und teste sie.",
      paper: "Probiere es, auch bei 5+4+3.",
      task: "Bei welcher Partition von 22 scheitert der Zug?",
      hint: "Suche eine, deren Schräge bis zur kleinsten Zeile hinunterreicht.",
      because:
        "Der Zug scheitert nur, wenn Schräge und kleinste Zeile ein Kästchen teilen und $m$ gleich $s$ oder $s+1$ ist.",
    },
    pentagonal: {
      title: "Wo etwas übrig bleibt",
      text: "Der Zug scheitert bei 1, 2, 3+2, 4+3, 5+4+3, 6+5+4 und 7+6+5+4. Für $n$ = 1, 2, 5, 7, 12, 15 und 22 bleibt also eine Partition übrig.",
      predict: "Werden die Lücken immer größer?",
      outcome: "Kurze und lange wechseln sich ab, und beide wachsen.",
      explore: "Baue die nächsten Formen und teste sie.",
      task: "Welche zwei Zahlen kommen als Nächstes?",
      hint: "Die Formen kommen zu zweit: zwei mit drei Zeilen, zwei mit vier, zwei mit fünf.",
      because: "Das sind die **verallgemeinerten Fünfeckszahlen**, $s(3s-1)/2$ und $s(3s+1)/2$.",
      labels: ["Die nächste", "Die übernächste"],
    },
    cancel: {
      title: "Ein Produkt fällt zusammen",
      text: "Multipliziere $(1-q)(1-q^2)(1-q^3)\\cdots$ aus. Jede Wahl von Termen ist eine Partition in verschiedene Teile. Sie zählt +1 bei gerader und −1 bei ungerader Anzahl von Teilen.",
      predict: "Wie groß werden die Koeffizienten?",
      outcome: "Sie sind immer nur −1, 0 oder 1.",
      explore: "Denk an das, was übrig bleibt.",
      task: "Wie lauten diese [[coefficient|Koeffizienten]]?",
      hint: "Franklins Paare heben sich auf. Nur eine übrige Partition zählt, mit dem Vorzeichen ihres Stapels.",
      because:
        "Das ist Eulers **Pentagonalzahlensatz**: Das Produkt ist $1 - q - q^2 + q^5 + q^7 - q^{12} - q^{15} + \\cdots$",
      labels: ["$q^7$", "$q^{12}$", "$q^{13}$"],
    },
    recurrence: {
      title: "Eulers Rekursion",
      text: "Jede Klammer von $(1-q)(1-q^2)\\cdots$ hebt eine endlose Klammer aus Lektion 2 auf, deren Produkt $p(0) + p(1)q + \\cdots$ ist. Also ist $(1-q-q^2+q^5+\\cdots)$ mal diese Summe 1. Alle anderen Koeffizienten sind 0: Das ist die gezeigte **Rekursion**.",
      predict: "$p(12) = 77$. Liegt $p(13)$ über 100?",
      outcome: "Ja, ganz knapp.",
      explore: "So geht es bei 12.",
      paper:
        "$p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + \\cdots$. Ab $p(0)$: 1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 56, 77.",
      task: "Berechne $p(13)$.",
      hint: "Du brauchst $p(12)$, $p(11)$, $p(8)$, $p(6)$ und $p(1)$. Die Vorzeichen: plus, plus, minus, minus, plus.",
      because: "77 + 56 − 22 − 11 + 1: fünf Zahlen statt einer langen Liste.",
      replies: {
        133: "77 + 56 sind nur die ersten zwei Terme. Es geht mit $-p(8)$ weiter.",
        100: "Vier Terme stimmen. Aber 13 − 12 ist nicht negativ, also gibt es einen fünften.",
        99: "Der fünfte Term wird addiert: Das Vorzeichen wechselt nach je zweien.",
        167: "Die Terme stimmen, aber der dritte und vierte werden abgezogen.",
      },
    },
    hundred: {
      title: "Wie wenig Arbeit das ist",
      text: "Die Rekursion greift um 1, 2, 5, 7, 12, 15, … zurück. Die Abstände wachsen schnell; für $p(30)$ braucht sie nur acht Terme.",
      predict: "Über oder unter 25 Terme für $p(100)$?",
      outcome: "Es sind deutlich weniger.",
      explore: "Setze das Muster fort.",
      task: "Wie viele Terme hat sie für $p(100)$?",
      hint: "Zähle die Zahlen $s(3s-1)/2$ und $s(3s+1)/2$ von 1 bis 100.",
      because:
        "Mit dieser Rekursion berechnete MacMahon vor über hundert Jahren jedes $p(n)$ bis 200 von Hand.",
      replies: {
        15: "Fast. 100 ist selbst eine der Zahlen und liefert den Term $p(0) = 1$.",
        8: "Jedes $s$ liefert zwei Zahlen, nicht eine.",
      },
    },
  },
} satisfies typeof en;
