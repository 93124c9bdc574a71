import type en from "../../en/lessons/franklin";

export default {
  title: "Franklin und Eulers Rekursion",
  summary:
    "Fast alles hebt sich auf, und was übrig bleibt, liefert einen schnellen Weg zum Zählen.",
  steps: {
    parity: {
      title: "Gerade oder ungerade?",
      text: "In dieser Lektion geht es um Partitionen in **verschiedene** Teile: Kein Teil kommt doppelt vor. Sortiere sie auf zwei Stapel: die mit gerader Anzahl von Teilen, wie $5+4$, und die mit ungerader Anzahl, wie $5+3+1$.",
      predict: "Welcher Stapel ist bei der Zahl 9 größer?",
      explore: "Hier sind sie, nach der Anzahl ihrer Teile gruppiert. Probiere danach 10 und 11.",
      task: "Wie viele Partitionen von 9 in verschiedene Teile liegen auf jedem Stapel?",
      hint: "Die 9 allein hat einen Teil und gehört auf den ungeraden Stapel.",
      because: "Gleichstand, ebenso bei 10 und 11. Das ruft nach einer Paarbildung.",
      labels: ["Gerade Anzahl von Teilen", "Ungerade Anzahl von Teilen"],
    },
    move: {
      title: "Franklins Zug",
      text: "Sei $m$ der kleinste Teil. Zähle ab der obersten Zeile (sie zählt mit), solange jede Zeile genau 1 kürzer ist als die vorige: Das ergibt $s$. Bei $7+6+5+3+2$ ist $s = 3$. Die letzten Kästchen dieser Zeilen bilden eine **Schräge**. Ist $m \\le s$, lege die kleinste Zeile an die Schräge. Sonst wird die Schräge zur neuen kleinsten Zeile.",
      predict: "Was passiert, wenn du den Zug zweimal machst?",
      explore: "Mach den Zug, und dann noch einmal.",
      task: "Was wird aus $9+8+5+3$?",
      hint: "Hier ist $s = 2$ und $m = 3$. Nimm also von den beiden obersten Zeilen je ein Kästchen.",
      because:
        "Der Zug ändert die Anzahl der Teile um eins, und ein zweiter Zug macht ihn rückgängig. Wo er gelingt, ordnet er also die Partitionen beider Stapel einander paarweise zu.",
    },
    stuck: {
      title: "Wenn der Zug scheitert",
      text: "Die 7 hat fünf Partitionen in verschiedene Teile; es kann also nicht jede einen Partner haben. Bei $4+3$ bleibt der Zug stecken.",
      predict: "Was geht schief, wenn du den Zug bei $4+3$ versuchst?",
      explore:
        "Drücke auf „Umlegen“ und sieh zu, wie es scheitert. Suche dann unter „Alle zu Paaren ordnen“ die Partitionen von 12 und von 15 ohne Partner.",
      task: "Bei welcher Partition von 22 scheitert der Zug?",
      hint: "Suche eine, deren Schräge bis zur kleinsten Zeile hinunterreicht.",
      because:
        "Der Zug scheitert nur, wenn Schräge und kleinste Zeile ein Kästchen teilen und $m$ gleich $s$ oder $s+1$ ist.",
    },
    pentagonal: {
      title: "Die Zahlen, bei denen etwas übrig bleibt",
      text: "Bei $n = 1, 2, 5, 7, 12, 15, 22, \\dots$ bleibt eine Partition übrig, bei den Zahlen dazwischen keine.",
      predict: "Welche beiden Zahlen kommen als Nächstes?",
      explore:
        "Wähle weiter unten, unter „Alle zu Paaren ordnen“, die Zahlen 5, 7, 12 und 15 und sieh dir jeweils die Form ohne Partner an. Wie gehen diese Formen weiter?",
      task: "Bei welchen beiden Zahlen bleibt als Nächstes eine Partition übrig?",
      hint: "Die Formen kommen zu zweit: $5+4+3$ und $6+5+4$, dann zwei mit vier Zeilen, dann zwei mit fünf.",
      because: "Das sind die **verallgemeinerten Fünfeckszahlen** $s(3s-1)/2$ und $s(3s+1)/2$.",
      labels: ["Die nächste", "Die übernächste"],
    },
    cancel: {
      title: "Ein Produkt fällt zusammen",
      text: "Multipliziere $(1-q)(1-q^2)(1-q^3)\\cdots$ aus. Jede Wahl von Termen ist eine Partition in verschiedene Teile. Sie zählt $+1$ bei gerader und $-1$ bei ungerader Anzahl von Teilen.",
      predict: "Wie groß werden die Koeffizienten wohl?",
      explore:
        "Drücke auf „Abspielen“: Eine Klammer nach der anderen wird multipliziert. Sieh zu, wie sich die Terme aufheben.",
      task: "Wie lauten diese Koeffizienten?",
      hint: "Franklins Paare heben sich auf. Nur eine Partition ohne Partner zählt, mit dem Vorzeichen ihres Stapels.",
      because:
        "Das ist Eulers **Pentagonalzahlensatz**: Das Produkt ist $1 - q - q^2 + q^5 + q^7 - q^{12} - q^{15} + \\cdots$",
      labels: ["$q^7$", "$q^{12}$", "$q^{13}$"],
    },
    recurrence: {
      title: "Eulers Rekursion",
      text: "Sei $p(n)$ die Anzahl aller Partitionen von $n$, mit $p(0) = 1$. Das Produkt $(1-q)(1-q^2)(1-q^3)\\cdots$ ist genau 1 geteilt durch $p(0) + p(1)q + p(2)q^2 + \\cdots$. Multipliziert man beides, muss sich alles außer der 1 aufheben. Das ergibt eine **Rekursion**, also eine Regel, die jeden Wert aus früheren berechnet: $$p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots$$",
      predict: "$p(12) = 77$. Ist $p(13)$ größer als 100?",
      explore: "Geh die Rekursion bis 12 durch und notiere die Werte, die du brauchst.",
      task: "Berechne $p(13)$ von Hand.",
      hint: "Du brauchst $p(12)$, $p(11)$, $p(8)$, $p(6)$ und $p(1)$. Die Vorzeichen sind plus, plus, minus, minus, plus.",
      because: "$77 + 56 - 22 - 11 + 1$: fünf Zahlen statt einer langen Liste.",
    },
    hundred: {
      title: "Wie wenig Arbeit das ist",
      text: "Die Zahlen $1, 2, 5, 7, 12, \\dots$ liegen schnell weit auseinander. Deshalb bleibt die Rekursion auch für große $n$ kurz.",
      predict:
        "$p(100)$ ist etwa 190 Millionen. Wie viele frühere Werte addiert oder subtrahiert die Rekursion dafür?",
      explore: "Zähle die Zahlen, die in der Summe unter dem Bild addiert oder subtrahiert werden.",
      task: "Wie viele Terme hat die Rekursion für $p(100)$?",
      hint: "Zähle die Zahlen $s(3s-1)/2$ und $s(3s+1)/2$ von 1 bis 100. Der letzte Term ist $p(0) = 1$.",
      because:
        "Mit dieser Rekursion berechnete MacMahon vor über hundert Jahren alle $p(n)$ bis 200 von Hand.",
    },
  },
} satisfies typeof en;
