import type en from "../../en/lessons/stamps";

export default {
  title: "Briefmarken und erzeugende Funktionen",
  summary:
    "Lass Klammern für dich zählen: Multipliziere ein Produkt aus und lies die Antworten ab.",
  steps: {
    few: {
      title: "Ein paar Marken",
      text: "Du hast drei Marken zu 1, zwei zu 2 und eine zu 5. Eine Art, ein Porto zu kleben, ist eine Partition des Portos, die mit deinem Vorrat auskommt.",
      predict: "Auf wie viele Arten kannst du 7 kleben?",
      explore:
        "Jede Säule zählt die Möglichkeiten für ein Porto. Wähle die Säule bei 5, um sie zu sehen.",
      task: "Finde alle Möglichkeiten, 7 zu kleben.",
      hint: "Nimm zuerst die 5 und ergänze den Rest. Versuch es dann ohne sie.",
      because:
        "Die Säulen sind die Koeffizienten von $(1+q+q^2+q^3)(1+q^2+q^4)(1+q^5)$. Der nächste Schritt zeigt, warum.",
    },
    brackets: {
      title: "Exponenten addieren sich",
      text: "Um $(q+q^3+q^5)(q^2+q^4+q^6)$ auszumultiplizieren, wählst du auf jede mögliche Art einen Term aus jeder Klammer. Wegen $q^a \\cdot q^b = q^{a+b}$ addiert jede Wahl zwei Exponenten. Die Zahl vor einer Potenz, ihr **Koeffizient**, zählt die Möglichkeiten mit dieser Summe.",
      predict: "Kommt $q^8$ im Ergebnis vor?",
      explore:
        "Wähle eine Säule und dann eine ihrer Möglichkeiten: Du siehst, welcher Term aus welcher Klammer stammt.",
      task: "Wie lauten die Koeffizienten von $q^7$ und $q^9$?",
      hint: "Wie kannst du 7 als eine der Zahlen 1, 3, 5 plus eine der Zahlen 2, 4, 6 schreiben?",
      because:
        "Für $q$ setzen wir nie eine Zahl ein: Es ist nur ein Platzhalter, dessen Exponent die Summe festhält. So ein Produkt heißt **erzeugende Funktion**.",
      labels: ["$q^7$", "$q^9$"],
    },
    postage: {
      title: "Das Briefmarkenproblem",
      text: "Jetzt hast du sechs 1er, fünf 5er, drei 10er, zwei 20er und eine 50er. Jede Sorte liefert eine Klammer. Für die 20er lautet sie $1+q^{20}+q^{40}$: Nimm keine, eine oder beide.",
      predict: "Auf wie viele Arten kannst du 85 kleben?",
      explore:
        "Drücke auf „Abspielen“, um eine Klammer nach der anderen zu multiplizieren. Stelle dann das Porto auf 85.",
      task: "Wie viele Möglichkeiten gibt es, 85 zu kleben?",
      hint: "Gesucht ist der Koeffizient von $q^{85}$.",
      because:
        "Eine einzige Multiplikation beantwortet die Frage für jedes Porto bis 151, den Wert aller deiner Marken.",
    },
    copies: {
      title: "Marken in jedem Wert",
      text: "Nimm Marken in jedem Wert von 1 bis 8. Mit je einer lautet das Produkt $(1+q)(1+q^2)\\cdots(1+q^8)$ und zählt Partitionen in verschiedene Teile. Mit je zweien heißt die Klammer für den Wert $r$ dann $1+q^r+q^{2r}$.",
      predict:
        "Verdoppelt eine zweite Marke jeder Sorte die Anzahl der Möglichkeiten, 8 zu kleben?",
      explore:
        "Lies die Säule bei $q^8$ ab. Wähle dann „Höchstens d-mal“ und stelle $d$ auf 2 und 3. Wähle zuletzt „Unbegrenzt“.",
      task: "Wie lautet der Koeffizient von $q^8$, wenn jeder Teil so oft vorkommen darf?",
      hint: "Die letzte der vier Zahlen ist die Anzahl aller Partitionen von 8.",
      because:
        "Die zweite Marke bringt 7 Möglichkeiten dazu. Keine weitere bringt mehr als 3, weil nur wenige Partitionen von 8 einen Teil so oft wiederholen.",
      labels: ["einmal", "höchstens zweimal", "höchstens dreimal", "beliebig oft"],
    },
    unlimited: {
      title: "Unbegrenzter Vorrat",
      text: "Ist der Wert $r$ unbegrenzt vorrätig, lautet seine Klammer $1+q^r+q^{2r}+\\cdots$, kurz $\\frac{1}{1-q^r}$. Das Produkt all dieser Klammern zählt sämtliche Partitionen. Die Anzahl der Partitionen von $n$ heißt $p(n)$.",
      predict:
        "Mit deinen Marken ging 85 auf eine Handvoll Arten. Wie viele sind es, wenn jeder Wert unbegrenzt vorrätig ist?",
      explore: "Lies den Koeffizienten von $q^{85}$ ab. Warum genügen die Klammern bis 85?",
      task: "Wie groß ist $p(85)$?",
      hint: "Die Zahl hat acht Ziffern. Ein Teil über 85 kann nie vorkommen.",
      because:
        "Schriebe man jede Sekunde eine auf, dauerte das fast ein Jahr. Das Produkt findet ihre Anzahl, ohne eine einzige aufzuschreiben.",
    },
    "second-variable": {
      title: "Auch die Marken zählen",
      text: "Gib jeder Marke zusätzlich einen Faktor $z$. Dann gibt der Exponent von $q$ den Wert an, und der Exponent von $z$ zählt die verwendeten Marken.",
      predict: "Welche Anzahl von Teilen ist unter den Partitionen von 8 am häufigsten?",
      explore:
        "Aus den Säulen ist ein Gitter geworden. Suche die Einträge zu $q^8$ und klicke sie durch.",
      task: "Wie lautet der Koeffizient von $z^3 q^8$?",
      hint: "Er zählt die Partitionen von 8 in genau drei Teile.",
      because:
        "Für $z = 1$ addieren sich die Einträge zu $q^8$ wieder zu $p(8)$. Die Lektion über Franklin setzt $z = -1$.",
    },
    misprint: {
      title: "Finde den Druckfehler",
      text: "Auch Arbeitsblätter enthalten Fehler, und jetzt kannst du sie aufspüren. Meist genügt ein kleiner Fall.",
      predict: "Welche der Behauptungen unten kommt dir schon vor dem Prüfen verdächtig vor?",
      explore: "Baue jedes Produkt und vergleiche die ersten Koeffizienten mit dem, was du weißt.",
      task: "Welche Behauptung ist falsch?",
      hint: "$p(2) = 2$. Welchen Koeffizienten hat $q^2$ in jedem der Produkte?",
      because:
        "Jede Klammer $1+q^r$ erlaubt den Teil $r$ nur einmal. Dieses Produkt zählt also Partitionen in verschiedene Teile.",
      labels: [
        "$(1+q)(1+q^2)(1+q^3)\\cdots$ hat dieselben Koeffizienten wie das Produkt für ungerade Teile.",
        "$(1+q)(1+q^2)(1+q^3)\\cdots$ hat die Koeffizienten $p(n)$.",
        "Im Briefmarkenproblem hat $q^{151}$ den Koeffizienten 1.",
      ],
    },
  },
} satisfies typeof en;
