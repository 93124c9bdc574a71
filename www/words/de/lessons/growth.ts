import type en from "../../en/lessons/growth";

export default {
  title: "Wie schnell p(n) wächst",
  summary:
    "Baue die Anzahlen aus kleineren auf, vergleiche sie mit den Zweierpotenzen und entdecke Ramanujans Muster.",
  aim: "Die Klasse schätzt $p(n)$ ab, nutzt die Rekursion für genau $k$ Teile und erlebt ein Wachstum, das langsamer ist als Verdoppeln.",
  ask: "Nach 1: Wer brauchte die wenigsten Versuche, und wie? (Durch Halbieren.) Nach 4: Warum entsteht keine doppelt? (Nur eine Sorte hat eine 1.) Nach 7: Wie viele Fälle wären ein Beweis? (Keine Anzahl genügt.)",
  openQuestion:
    "Ist $p(n)$ in etwa der Hälfte der Fälle gerade? Es sieht so aus, doch bewiesen hat es niemand.",
  steps: {
    million: {
      title: "Eine erste Schätzung",
      text: "$p(n)$ ist die Anzahl der [[partition|Partitionen]] von $n$. Es beginnt gemächlich: 1, 2, 3, 5, 7, 11, 15, 22, 30, 42.",
      predict: "Bei welchem $n$ wird eine Million überschritten?",
      outcome: "Kurz nach 60.",
      explore: "Suche mit möglichst wenigen Versuchen.",
      paper: "$p(57)$ = 614.154 und $p(58)$ = 715.220. Hier bringt jeder Schritt etwa 16 % mehr.",
      task: "Welches ist das erste $n$ mit über einer Million Partitionen?",
      hint: "Finde ein zu kleines und ein zu großes $n$, und probiere dann die Mitte.",
      because:
        "$p(60)$ liegt knapp unter einer Million. Die Anzahl wächst schnell, aber wie schnell?",
    },
    compositions: {
      title: "Eine Obergrenze",
      text: "Zählt die Reihenfolge, sodass 1+3 und 3+1 verschieden sind, heißt eine Summe **Komposition**. Schreibe dafür $n$ Einsen in eine Reihe und setze in jede Lücke Plus oder Komma.",
      predict: "3 hat vier Kompositionen. Wie viele hat 4?",
      outcome: "Acht.",
      explore: "Spiele das Beispiel ab.",
      paper: "Zum Beispiel steht 1+1, 1, 1+1+1 für 2+1+3.",
      task: "Wie viele Kompositionen hat 8?",
      hint: "Wie viele Lücken haben acht Einsen, und wie viele Möglichkeiten hat jede Lücke?",
      because:
        "Jede Partition ist auch eine Komposition, also gilt $p(n) \\le 2^{n-1}$ für $n \\ge 1$. Das liegt weit über $p(8) = 22$.",
      replies: {
        256: "Das wären zwei Möglichkeiten an acht Stellen. Aber wie viele Lücken liegen zwischen acht Einsen?",
        22: "22 zählt die Partitionen. Hier zählt jede Reihenfolge einzeln.",
        14: "Jede Lücke verdoppelt die Möglichkeiten. Multipliziere, statt zu addieren.",
      },
    },
    "trace-on": {
      title: "Das Dreieck",
      text: "$P(n,k)$ zählt die Partitionen von $n$ in $k$ Teile. Ist der letzte Teil 1, lass ihn weg; sonst nimm von jedem 1 weg. Also ist $P(n,k) = P(n-1,k-1) + P(n-k,k)$.",
      predict: "Welche Zeilen brauchst du für $P(18,5)$?",
      outcome: "Die Zeilen 17 und 13.",
      explore: "Das Dreieck endet bei Zeile 17.",
      paper:
        "Für $k$ = 3, 4, 5 hat Zeile 13: 14, 18, 18; Zeile 14: 16, 23, 23; Zeile 17: 24, 39, 47.",
      task: "Was ist $P(18,5)$?",
      hint: "Ein Eintrag liegt eine Zeile höher und eine Spalte links, der andere fünf Zeilen darüber.",
      because: "$P(17,4) + P(13,5) = 39 + 18$. Eine ganze Zeile ergibt zusammen $p(n)$.",
      replies: {
        86: "39 + 47 ist die Regel des Pascalschen Dreiecks. Hier liegt der zweite Eintrag $k$ Zeilen höher.",
        39: "39 enden auf 1. Addiere die ohne 1.",
        18: "18 haben keine 1. Addiere die, die auf 1 enden.",
      },
    },
    "build-raised": {
      title: "Die Listen aufbauen",
      text: "Dieselbe Regel baut die Partitionen selbst. Nimm die von 15 in fünf Teile. 23 davon haben eine 1 als letzten Teil und stammen von 14 in vier Teilen. Die übrigen stammen von 10 in fünf Teilen.",
      predict: "Können zwei davon zur selben führen?",
      outcome: "Jede führt zu einer eigenen.",
      explore: "Hier sind die von 10.",
      paper: "Liste zuerst diese auf, ab 6+1+1+1+1.",
      task: "Finde alle Partitionen von 15 in fünf Teile ohne 1.",
      hint: "Verlängere jede Zeile um ein Kästchen: Aus 6+1+1+1+1 wird 7+2+2+2+2.",
      because:
        "Also ist $P(15,5) = 23 + 7$. Keine zählt doppelt, denn nur die erste Sorte hat eine 1.",
    },
    "digits-ahead": {
      title: "Langsamer als Verdoppeln",
      text: "Auf dieser Skala bedeuten gleiche Schritte nach oben gleich viele Ziffern mehr; Verdoppeln ist eine Gerade. $p(100)$ hat 9 Ziffern, $p$ von zehntausend hat 107.",
      predict: "Hält $p(n)$ mit dem Verdoppeln Schritt?",
      outcome: "Es fällt immer weiter zurück.",
      explore: "Die dicke Kurve ist $p(n)$; die anderen sind Schranken und eine Schätzung.",
      task: "Etwa wie viele Ziffern hat $p$ von einer Million?",
      hint: "Von 100 bis zehntausend wuchs $n$ auf das 100-Fache. Auf etwa das Wievielfache wuchsen die Ziffern?",
      because:
        "Genau sind es 1.108. Hardy und Ramanujan bewiesen (wir nicht), dass die Ziffernzahl wie $\\sqrt{n}$ wächst.",
      labels: ["200", "1.100", "11.000"],
      replies: {
        1: "Das wären wieder etwa 100 Ziffern mehr. Die Ziffern haben sich aber vervielfacht: Aus 9 wurde 107.",
        3: "100-mal so viele Ziffern wären eine Gerade, wie beim Verdoppeln. Wurden aus 9 Ziffern 900?",
      },
    },
    misprint: {
      title: "Finde den Druckfehler",
      text: "Die **Münztabelle** findet $p(n)$, indem jede Runde eine Teilgröße mehr erlaubt. Ein Arbeitsblatt beginnt mit lauter Einsen und spielt dann die Runden 1, 2, 3, … durch.",
      predict: "Kann dieser Anfang stimmen?",
      outcome: "Nur, wenn Runde 1 entfällt.",
      explore: "Geh Runde 1 durch.",
      paper:
        "Runde $r$ läuft von links nach rechts und addiert zu jedem Eintrag den $r$ Plätze davor.",
      task: "Welche seiner Aussagen ist falsch?",
      hint: "Nach Runde 1 sollte die Tabelle die Möglichkeiten aus lauter Einsen zählen. Wie viele hat jede Zahl?",
      because:
        "Das Blatt lässt die Einsen zweimal zu. Die Tabelle muss mit 1, 0, 0, … beginnen und ergibt dann $p(8) = 22$.",
      labels: ["$p(0) = 1$", "$p(8) = 67$", "$p(10) < 2^9$"],
      replies: {
        1: "Gesucht ist die falsche Aussage. Diese ist wahr: 0 hat eine Partition, die leere.",
        3: "Gesucht ist die falsche Aussage. Diese ist wahr: $2^9$ zählt die Kompositionen von 10, und das sind mehr.",
      },
    },
    ramanujan: {
      title: "Ein verstecktes Muster",
      text: "Ramanujan sah, dass $p(4) = 5$, $p(9) = 30$ und $p(14) = 135$ Vielfache von 5 sind, wie jedes $p(5k+4)$. Im Gitter der Reste ist das eine Linie aus Nullen.",
      predict: "Gibt es so eine Linie für 2 oder 3?",
      outcome: "Für keine von beiden.",
      explore: "Teile durch andere Zahlen.",
      paper:
        "Ab $p(0)$: 1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 56, 77, 101, 135, 176, 231, 297, 385, 490.",
      task: "Für welches kleinste $r$ teilt 7 jedes $p(7k+r)$ und 11 jedes $p(11k+r)$?",
      hint: "Suche die Linie aus lauter Nullen. Bei welchem $n$ beginnt sie?",
      because:
        "Ramanujan bewies alle drei Muster; die Beweise sind für diese Lektion zu schwer. Keine andere Primzahl hat eines dieser einfachen Art.",
      labels: ["Für 7", "Für 11"],
    },
  },
} satisfies typeof en;
