import type en from "../../en/lessons/random";

export default {
  title: "Was „zufällig“ heißt",
  summary:
    "Fünf ehrlich wirkende Arten, eine Partition zu ziehen. Finde heraus, welche fair sind und warum die anderen nicht.",
  aim: "Die Klasse sieht, wie ungleich faire Ziehungen ausfallen, beurteilt Verfahren im Experiment und sieht einen Beweis für Fairness.",
  ask: "In 1 wählt eine Klasse mit 40 einmal, eine mit 15 dreimal: Ein Liebling, den 1 von 3 wählt, fällt in etwa der Hälfte aller Listen mit 15 Ziehungen auf, und in 9 von 10 Listen mit 40. Vor der Antwort: Wo zwischen den Punkten stehen wir? Nach 2: Jeder Wurf war fair, woher die Verzerrung? (Manche brauchen mehr Glückswürfe.) Nach 6: Wie viele Ziehungen beweisen Fairness? (Keine Anzahl.)",
  openQuestion:
    "Hinter jedem Fall steckt ein Verfahren, fair oder nicht. Mit wie wenigen Ziehungen entlarvst du es?",
  steps: {
    "fair-people": {
      title: "Ziehen wir fair?",
      text: "Ein **Verfahren** wählt zufällig eine [[partition|Partition]]; jede Wahl ist eine **Ziehung**. Es ist **fair**, wenn jede Partition dieselbe Chance hat, ihren **fairen Anteil**.",
      predict: "Ziehen Menschen fair?",
      outcome:
        "Nein, wenn unsere Linie hinter fast allen Punkten steht. Steht sie mittendrin, wissen wir es noch nicht.",
      explore: "Alle denken sich zufällig eine Partition von 6. Tippe jede an.",
      paper: "Liste die Partitionen von 6 auf. Alle wählen im Kopf zufällig eine: Zähle mit.",
      task: "33 Leute wählen fair. Wie viele wählen im Mittel 4+2?",
      hint: "Jede Partition von 6 bekommt gleich viel von den 33. Wie viele Partitionen gibt es?",
      because:
        "Der faire Anteil ist 1/11, die gestrichelte Linie. Doch auch faire Klassen ziehen ungleich, wie die Punkte zeigen. Je weniger Punkte hinter unserer Linie liegen, desto weniger spricht für Zufall.",
      replies: {
        11: "11 ist die Anzahl der Partitionen. Sie teilen sich die 33 Wahlen gleichmäßig.",
        1: "Eine von 11 Wahlen ist 4+2, und hier sind es 33.",
      },
    },
    slice: {
      title: "Stücke abschneiden",
      text: "**Algorithmus 1**: Würfle und schneide so viele von 6 Kästchen als Teil ab. Mach mit dem Rest weiter, jede Größe gleich wahrscheinlich. Ein Balken ist eine **Häufigkeit**: der Anteil an den Ziehungen.",
      predict: "Welche wird am seltensten?",
      outcome: "Sechs Einsen, einmal in 720 Ziehungen.",
      explore: "Ziehe, bis du sicher bist; tippe auf die Zeile.",
      paper: "Berechne die Chancen von 6, 5+1 und 4+2; ein zu großer Wurf wird wiederholt.",
      task: "Welche Partition ist am wahrscheinlichsten?",
      hint: "Bei wenigen Ziehungen liegt leicht die falsche vorn. Ziehe, bis sich die Rangfolge nicht mehr ändert.",
      because:
        "Für 5+1 hat „5 zuerst“ die Chance 1/6, und „1, dann 5“ bringt 1/30 dazu: zusammen 1/5. Solche wahren Chancen sind die **exakte Verteilung**.",
    },
    "walk-node": {
      title: "An den Ecken wachsen",
      text: "**Algorithmus 2** beginnt mit nichts und setzt Kästchen für Kästchen an eine zufällige [[corner|freie Ecke]]. Ein **Wanderer** tut genau das und steigt von Diagramm zu Diagramm.",
      predict: "Ist das fair?",
      outcome: "Nein. Manche Formen bekommen weit mehr als ihren Anteil.",
      explore: "Schicke Wanderer los; tippe auf ein Diagramm.",
      paper:
        "Zeichne die Partitionen von 6. Welche ist von den meisten Diagrammen mit 5 Kästchen aus erreichbar?",
      task: "Welche Partition von 6 wird am häufigsten erreicht?",
      hint: "Schicke viele Wanderer los und sieh unter der höchsten Säule nach.",
      because:
        "Zu 3+2+1 führen 16 Wege, zu einer einzelnen Zeile nur einer. Die 16 Chancen ergeben zusammen 5/27, etwa das Doppelte des fairen Anteils.",
    },
    misprint: {
      title: "Finde den Druckfehler",
      text: "Bei vielen Ziehungen nähern sich die Häufigkeiten der [[law|exakten Verteilung]]. So entlarvt ein Experiment einen echten Druckfehler zu Algorithmus 2.",
      predict: "Ist eine einzelne Zeile häufig oder selten?",
      outcome: "Sie ist am seltensten, zusammen mit der einzelnen Spalte.",
      explore: "Schicke Wanderer los.",
      paper: "Eine einzelne Zeile hat zwei freie Ecken.",
      task: "Welche Chance ist verdruckt?",
      hint: "Für eine einzelne Zeile muss der Wanderer fünfmal hintereinander dieselbe von zwei Ecken wählen.",
      because: "Diese Chance ist $1/2^5$ = 0,03125. Beim Druck ging eine Null verloren.",
      labels: ["0,185 für 3+2+1", "0,084 für 5+1", "0,313 für eine Zeile aus 6"],
      replies: {
        1: "Diese Chance ist nicht verdruckt: 5/27 ≈ 0,185, die größte von allen. Kann eine andere größer sein?",
        2: "Diese Chance ist nicht verdruckt, knapp unter dem fairen Anteil. Vergleiche damit die Säule der einzelnen Zeile.",
      },
    },
    "coins-lost": {
      title: "Neu anfangen",
      text: "**Algorithmus 5** beginnt mit einem Kästchen. Wirf für jedes weitere eine Münze: Kopf verlängert die letzte Zeile, Zahl beginnt eine neue. Überholt eine Zeile die darüber, fang neu an.",
      predict: "Gelingt bei 5 Kästchen die Hälfte der Versuche?",
      outcome: "Knapp weniger, 7 von 16.",
      explore: "Verfolge die Wege.",
      task: "Wie viele der 16 Folgen aus vier Würfen scheitern?",
      hint: "Jede Partition von 5 entsteht aus genau einer Folge. Alle anderen scheitern.",
      because:
        "Jede Partition hat eine Folge, und alle sind gleich wahrscheinlich: fair. Aber mühsam: Bei 10 Kästchen gelingen nur 42 von 512.",
      replies: {
        7: "7 gelingen, eine je Partition von 5. Wie viele bleiben?",
        5: "Es gibt 5 Kreuze, aber ein frühes beendet mehrere Folgen. Zähle die, die gelingen.",
        8: "Es muss nicht die Hälfte sein. Zähle die Diagramme mit 5 Kästchen.",
      },
    },
    judge: {
      title: "Urteilen durch Experiment",
      text: "Die Algorithmen 3 und 4 gewichten jede Wahl danach, wie oft es weitergehen kann. Auch faire Verfahren streuen. Pendeln sich die Balken beim gestrichelten fairen Anteil ein?",
      predict: "Reichen 100 Ziehungen?",
      outcome: "Für Algorithmus 1 ja; Algorithmus 2 rutscht oft durch.",
      explore: "Ziehe mehr.",
      paper:
        "In einer Million Ziehungen ergaben die Algorithmen 1–5 die Zeile 6 mit den Häufigkeiten 0,167; 0,031; 0,091; 0,091; 0,091.",
      task: "Welche Algorithmen wirken fair?",
      hint: "Nach einer Million Ziehungen enden alle Balken eines fairen Verfahrens an der gestrichelten Linie.",
      because:
        "Höchstens 1 von 1.000 fairen Verfahren heißt jemals „Verzerrt“, egal wie lange du zusiehst. Ein Haken sagt nur, wie viel Verzerrung ausgeschlossen ist. Sicherheit gibt erst ein Beweis.",
      labels: ["Nur 5", "2, 3 und 5", "3, 4 und 5", "Alle fünf"],
      replies: {
        1: "5 ist fair, aber nicht allein. Ungleiche Schritte können fair enden: Ziehe mehr und sieh dir 3 und 4 an.",
        2: "Bei Algorithmus 2 bleibt der Balken von 3+2+1 doppelt so lang wie fair. Wenige Ziehungen können das verbergen.",
        4: "Bei Algorithmus 1 kommen sechs Einsen fast nie. Ziehe mehr: Welche Balken bleiben neben der Linie?",
      },
    },
    shape: {
      title: "Zufall mit Form",
      text: "Ziehe nun mit drei Verfahren je eine Partition von 10.000 und verkleinere die Diagramme gleich stark. „Teile und herrsche“ ist ein faires Verfahren für riesige Zahlen.",
      predict: "Sehen zwei faire Ziehungen ähnlich aus?",
      outcome: "Sie sehen sich sehr ähnlich.",
      explore: "Ziehe ein paarmal neu.",
      paper: "Wie lang kann der erste Teil jeweils werden?",
      task: "Wessen Umriss folgt keiner Kurve?",
      hint: "Achte bei jedem neuen Ziehen auf nur eine Farbe.",
      because:
        "Algorithmus 1 macht wenige riesige Zeilen, jedes Mal anders lang. Die anderen nähern sich je einer eigenen Kurve: tiefe Sätze, hier ohne Beweis. „Zufällig“ sagt also nichts, solange das Verfahren fehlt.",
      labels: ["Algorithmus 1", "Algorithmus 2", "Teile und herrsche"],
      replies: {
        2: "Sein Umriss bleibt nahe einer Kurve. Welches Verfahren kann die Hälfte aller Kästchen auf einmal abschneiden?",
        3: "Faire Ziehungen wackeln etwas, aber immer um dieselbe Kurve. Wessen Zeilen laufen aus dem Bild?",
      },
    },
    "largest-first": {
      title: "Warum Algorithmus 3 fair ist",
      text: "**Algorithmus 3** wählt erst den größten Teil, dann den nächsten. Die Chance jeder Wahl ist ihr Anteil an den noch möglichen Partitionen. Verfolge den Weg zu 3+2+1.",
      predict: "Sind alle ersten Teile gleich wahrscheinlich?",
      outcome: "Nein. 3 kommt dreimal so oft wie 6.",
      explore: "Zähle in der Liste.",
      task: "Wie viele der 11 Partitionen von 6 beginnen …",
      hint: "Zähle die, deren oberste Zeile genau 3 Kästchen hat. Sieh dir dann ihre zweiten Zeilen an.",
      because:
        "Die Chancen multiplizieren sich: $\\frac{3}{11}\\cdot\\frac{1}{3}\\cdot\\frac{1}{1} = \\frac{1}{11}$. Jeder Zähler kürzt den nächsten Nenner, bei jeder Partition. Das ist ein Beweis.",
      labels: ["mit 3?", "mit 3+2?"],
      replies: {
        7: "7 haben keinen Teil über 3. Zähle nur die mit größtem Teil genau 3.",
      },
    },
    "twice-the-picks": {
      title: "Was 15 Ziehungen zeigen",
      text: "Zurück zu den Menschen. Angenommen, wir sind 15, und fünf wählten 3+2+1. Doch etwa 1 von 17 fairen Klassen zieht so ungleich; das Urteil ist „Zu wenige Ziehungen“. Das heißt nicht „fair“.",
      predict: "Erklärt Zufall auch 10 von 30?",
      outcome: "Kaum, obwohl es derselbe Anteil ist wie 5 von 15.",
      explore: "Tippe auf Zeilen.",
      paper:
        "Die Anzahlen sind 5, 3, 2, 2, 1, 1, 1. Zähle die Paare gleicher Ziehungen, dann noch einmal mit doppelten Anzahlen. Bei 30 Ziehungen haben faire Klassen im Mittel 39,5 Paare; ab 52 ist es verdächtig, ab 69 verzerrt.",
      task: "Verdopple jede Anzahl. Wie lautet das Urteil nun?",
      hint: "Tippe jede Zeile so oft an, wie sie gewählt wurde, und sieh zu, wohin die Linie wandert.",
      because:
        "Die Anteile bleiben gleich, aber der Zufall gleicht sich mit mehr Ziehungen aus. Bei 30 Ziehungen zieht nur etwa 1 von 5.000 fairen Klassen so ungleich.",
      labels: ["Zu wenige Ziehungen", "Verdächtig", "Verzerrt", "Wirkt bisher fair"],
      replies: {
        1: "Die Anteile bleiben gleich, aber faire Klassen mit 30 bleiben näher am fairen Anteil. Probier es aus.",
        2: "„Verdächtig“ kommt unterwegs. Verdopple jede Zeile und sieh noch einmal hin.",
        4: "Dazu braucht es Hunderte Ziehungen und fast gleich lange Balken. Hier hat 3+2+1 noch immer ein Drittel.",
      },
    },
  },
} satisfies typeof en;
