import type en from "../../en/lessons/stamps";

export default {
  title: "Briefmarken und erzeugende Funktionen",
  summary:
    "Lass Klammern für dich zählen: Multipliziere ein Produkt aus und lies die Antworten ab.",
  aim: "Die Klasse erkennt, dass Ausmultiplizieren Möglichkeiten zählt, und führt den letzten Schritt selbst aus.",
  ask: "Nach 2: Wofür steht $q$? (Für nichts; der Exponent hält die Summe.) Nach 3: Warum diese zwei Säulen? (Mit oder ohne 50er.) Nach 5: Warum sind Klammern über 85 egal? (Ihre Marken sind zu teuer.)",
  openQuestion:
    "Zwei Klammern mit den Exponenten 1 bis 6 sind zwei Würfel. Können Würfel mit anderen positiven Zahlen dieselben Säulen ergeben?",
  steps: {
    few: {
      title: "Ein paar Marken",
      text: "Du hast drei Marken zu 1, zwei zu 2 und eine zu 5. Jede Säule zählt die Möglichkeiten für ein Porto, bisher aber **ohne** die 5.",
      predict: "Auf wie viele Arten kannst du 7 kleben?",
      outcome: "Auf drei.",
      explore: "Tippe auf eine Säule; die Klammern kommen später.",
      paper: "Für die Porti 0 bis 7 sind die Säulen 1, 1, 2, 2, 2, 2, 1, 1.",
      task: "Finde alle Möglichkeiten für 7, mit oder ohne die 5.",
      hint: "Nimmst du die 5, müssen die anderen Marken 2 ergeben.",
      because: "Die neue Marke addiert die Säule bei 2 zur Säule bei 7.",
    },
    brackets: {
      title: "Exponenten addieren sich",
      text: "Für $(q+q^3+q^5)(q^2+q^4+q^6)$ wählst du auf jede Art einen Term je Klammer. Exponenten addieren sich. Die Zahl vor einer Potenz, ihr **Koeffizient**, zählt also die Wahlen mit dieser Summe.",
      predict: "Kommt $q^8$ im Ergebnis vor?",
      outcome: "Nein. Ungerade plus gerade ist ungerade.",
      explore: "Die Säulen zeigen nur die erste Klammer.",
      task: "Welche Koeffizienten hat das Produkt?",
      hint: "Wie schreibst du den Exponenten als eine Zahl aus 1, 3, 5 plus eine aus 2, 4, 6?",
      because:
        "$q$ braucht keinen Wert: Es ist nur ein Aufhänger für Anzahlen. So ein Produkt heißt **erzeugende Funktion**.",
      labels: ["$q^7$", "$q^9$"],
      replies: {
        1: "Es gibt mehr als eine Wahl. Probiere jeden Term der ersten Klammer.",
        0: "Die Potenz kommt vor: Exponenten werden addiert, nicht multipliziert.",
      },
    },
    postage: {
      title: "Das Briefmarkenproblem",
      text: "Du hast sechs 1er, fünf 5er, drei 10er, zwei 20er und eine 50er. Jede Sorte gibt eine Klammer: $1+q^{20}+q^{40}$ heißt keine, eine oder beide 20er. Es fehlt nur noch $1+q^{50}$.",
      predict: "Über oder unter 100 Möglichkeiten für 85?",
      outcome: "Weit darunter.",
      explore: "Lies ganze Säulen ab; orange kam durch die 20er dazu.",
      paper: "Ohne sie haben die Porti 15, 25, 35, 50 und 85 je 4, 8, 10, 12 und 4 Möglichkeiten.",
      task: "Wie viele Möglichkeiten für 85 gibt es, wenn auch die 50er erlaubt ist?",
      hint: "Entweder nimmst du die 50er oder nicht. Was müssen die anderen Marken jeweils ergeben?",
      because:
        "Ohne die 50er sind es 4 Möglichkeiten, mit ihr 10. Das Produkt beantwortet das für jedes Porto bis 151 auf einmal.",
      replies: {
        4: "4 Möglichkeiten kommen ohne die 50er aus. Was bleibt mit ihr zu kleben?",
        10: "10 Möglichkeiten nutzen die 50er. Geht 85 auch ohne sie?",
        40: "Die beiden Fälle schließen sich aus. Addiere sie, statt zu multiplizieren.",
      },
    },
    copies: {
      title: "Marken in jedem Wert",
      text: "Mit einer Marke je Wert lautet das Produkt $(1+q)(1+q^2)\\cdots$. Zwei Marken vom Wert $r$ geben die Klammer $1+q^r+q^{2r}$. Jede Möglichkeit ist eine [[partition|Partition]].",
      predict: "Verdoppelt eine zweite Marke die Möglichkeiten für 8?",
      outcome: "Es werden etwas mehr als doppelt so viele.",
      explore: "Zähle unter diesen Partitionen von 8.",
      paper: "Schreibe die Partitionen von 8 auf und geh sie durch.",
      task: "Was ist der Koeffizient von $q^8$, wenn ein Wert so oft erlaubt ist?",
      hint: "Lass jede Partition aus, in der ein Teil zu oft vorkommt.",
      because:
        "Die zweite Marke bringt 7 Möglichkeiten dazu. Keine weitere bringt mehr als 3, denn kaum eine Partition von 8 wiederholt einen Teil so oft.",
      labels: ["einmal", "≤ zweimal", "≤ dreimal", "beliebig"],
      replies: {
        7: "7 Partitionen nutzen einen Teil zweimal und keinen öfter. Die ohne Wiederholung sind aber auch erlaubt.",
      },
    },
    unlimited: {
      title: "Unbegrenzter Vorrat",
      text: "Bei endlosem Vorrat an $r$ ist die Klammer $1+q^r+q^{2r}+\\cdots$. Alle Klammern zusammen zählen alle Partitionen: $p(n)$ Stück bei $q^n$. Bisher haben wir nur die bis 82.",
      predict: "Bringen die fehlenden Klammern bei 85 viel dazu?",
      outcome: "Sie bringen nur vier Möglichkeiten.",
      explore: "Ergänze, was der Säule bei 85 noch fehlt.",
      paper: "Sie geben $q^{85}$ den Koeffizienten 30.167.353.",
      task: "Was ist $p(85)$?",
      hint: "Schreibe die Partitionen von 85 auf, die einen Teil 83, 84 oder 85 haben.",
      because:
        "Eine pro Sekunde aufzulisten, dauerte fast ein Jahr. Klammern über 85 ändern nichts mehr.",
      replies: {
        30167353: "So viele haben keinen Teil über 82. Welche Partitionen von 85 fehlen?",
        30167356: "Fast. Nach einem Teil 83 bleibt 2, und 2 hat zwei Partitionen.",
      },
    },
    "second-variable": {
      title: "Auch die Marken zählen",
      text: "Gib jeder Marke noch einen Faktor $z$. Dann summiert der Exponent von $q$ den Wert, und der von $z$ zählt die Marken. So hat $z^3q^6$ den Koeffizienten 3: 4+1+1, 3+2+1 und 2+2+2.",
      predict: "Welche Anzahl von Teilen ist bei 8 am häufigsten?",
      outcome: "Drei und vier liegen gleichauf.",
      explore: "Das Gitter endet bei $q^7$.",
      task: "Was ist der Koeffizient von $z^3 q^8$?",
      hint: "Liste die Partitionen von 8 in genau drei Teile auf.",
      because:
        "Mit $z = 1$ ergeben die Einträge für $q^8$ zusammen wieder $p(8)$. Mit $z = -1$ heben sich gerade und ungerade Teileanzahlen auf, wie in Lektion 3.",
      replies: {
        4: "4 gehört zu $z^3q^7$. Liste die Partitionen von 8 genauso auf.",
        10: "10 haben höchstens drei Teile. Hier müssen es genau drei sein.",
        21: "21 zählt jede Reihenfolge der drei Teile mit. Die ist aber egal.",
      },
    },
    misprint: {
      title: "Finde den Druckfehler",
      text: "Arbeitsblätter haben Fehler, und oft entlarvt sie ein kleiner Fall. Sei $A = (1+q)(1+q^2)(1+q^3)\\cdots$.",
      predict: "Zählt $A$ auch 2+2?",
      outcome: "Nein, $q^2$ ist nur einmal wählbar.",
      explore: "Die Säulen zeigen die ersten Koeffizienten von $A$.",
      task: "Welche Aussage ist falsch?",
      hint: "Liste die Partitionen von 2 auf. Welchen Koeffizienten hat $q^2$ in $A$?",
      because:
        "Jede Klammer $1+q^r$ erlaubt den Teil $r$ nur einmal. $A$ zählt also Partitionen in verschiedene Teile.",
      labels: [
        "$A$ zählt auch Partitionen in ungerade Teile.",
        "$A$ hat die Koeffizienten $p(n)$.",
        "Im Markenproblem geht 151 auf eine Art.",
      ],
      replies: {
        1: "Gesucht ist die falsche Aussage. Diese ist wahr: Es ist Eulers Satz aus Lektion 1. Für 4 gibt es 3+1 und 1+1+1+1, und der Koeffizient ist 2.",
        3: "Gesucht ist die falsche Aussage. Diese ist wahr: Alle Marken zusammen sind 151 wert, du brauchst also jede.",
      },
    },
  },
} satisfies typeof en;
