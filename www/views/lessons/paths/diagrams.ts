import { engine } from "../../../engine/local";
import { catalogue } from "../../../words/catalogue";
import type { Lesson } from "../lesson";

export const diagrams: Lesson = {
  id: "diagrams",
  emblem: [5, 3, 2, 1, 1],
  words: catalogue(
    {
      title: "Diagrams and flips",
      summary:
        "Turn sums into shapes, find every partition of 8, and prove a theorem by turning a picture over.",
    },
    {
      title: "Diagramme und Spiegelungen",
      summary:
        "Mach aus Summen Formen, finde alle Partitionen von 8 und beweise einen Satz, indem du ein Bild umklappst.",
    },
  ),
  steps: [
    {
      id: "four",
      examples: [[3, 1]],
      view: ["ferrers", { p: "3,1" }],
      answer: { kind: "collection", n: 4, rules: {} },
      words: catalogue(
        {
          title: "Sums as shapes",
          text: "A **partition** of a number writes it as a sum of whole numbers from 1 up, its **parts**. Order does not matter: $1+3$ is the same partition as $3+1$, so we write the largest part first. A single number counts as a sum too.",
          predict: "How many partitions do you think 4 has?",
          explore:
            "Each part is a row of cells. Click a cell to remove it, then a + to add one elsewhere. Which shapes with 4 cells can you make?",
          task: "Find all partitions of 4.",
          hint: "Go by the largest part: it can be 4, 3, 2 or 1. One of these gives two partitions.",
          because: "We write $p(n)$ for the number of partitions of $n$, so $p(4) = 5$.",
        },
        {
          title: "Summen als Formen",
          text: "Eine **Partition** einer Zahl schreibt sie als Summe ganzer Zahlen ab 1, ihrer **Teile**. Die Reihenfolge ist egal: $1+3$ ist dieselbe Partition wie $3+1$. Deshalb schreiben wir den größten Teil zuerst. Auch eine einzelne Zahl gilt als Summe.",
          predict: "Was meinst du: Wie viele Partitionen hat die 4?",
          explore:
            "Jeder Teil ist eine Zeile aus Kästchen. Klicke auf ein Kästchen, um es zu entfernen, und dann auf ein +, um es woanders anzusetzen. Welche Formen mit 4 Kästchen findest du?",
          task: "Finde alle Partitionen von 4.",
          hint: "Geh nach dem größten Teil: Er kann 4, 3, 2 oder 1 sein. In einem Fall gibt es zwei Partitionen.",
          because: "Die Anzahl der Partitionen von $n$ heißt $p(n)$. Also ist $p(4) = 5$.",
        },
      ),
    },
    {
      id: "eight",
      view: ["list", { n: "6" }],
      answer: { kind: "collection", n: 8, rules: {} },
      words: catalogue(
        {
          title: "Missing none",
          text: "With larger numbers it is easy to miss one. You need a system: fix the largest part, then partition what is left, using no larger parts.",
          predict: "8 is twice 4. Will it have twice as many partitions?",
          explore:
            "Here are all the partitions of 6, in order. Work out the system behind the order.",
          task: "Find all partitions of 8. Work on paper first.",
          hint: "With largest part 5 you have 3 left, and 3 has three partitions. With largest part 3 you have 5 left, but may use only 1s, 2s and 3s.",
          because:
            "Doubling the number more than quadrupled the count. By largest part 8, 7, …, 1 there are $1+1+2+3+5+5+4+1$.",
        },
        {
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
      ),
    },
    {
      id: "odd",
      examples: [[5, 1, 1, 1]],
      view: ["list", { n: "8" }],
      answer: { kind: "collection", n: 8, rules: { residues: { modulus: 2, allowed: [1] } } },
      words: catalogue(
        {
          title: "Odd parts only",
          text: "Now keep only the partitions in which **every** part is odd, such as $5+1+1+1$. A part may still repeat.",
          predict: "How many partitions of 8 will be left?",
          explore: "Look through the partitions of 8 for those without an even part.",
          task: "Find all partitions of 8 into odd parts.",
          hint: "The largest part is 7, 5, 3 or 1. Do not forget the one made of 1s.",
          because:
            "Remember how many these are. The next step asks something that seems quite different.",
        },
        {
          title: "Nur ungerade Teile",
          text: "Behalte jetzt nur die Partitionen, in denen **jeder** Teil ungerade ist, etwa $5+1+1+1$. Ein Teil darf weiterhin mehrfach vorkommen.",
          predict: "Wie viele Partitionen von 8 bleiben übrig?",
          explore: "Suche unter den Partitionen von 8 die ohne geraden Teil.",
          task: "Finde alle Partitionen von 8 in ungerade Teile.",
          hint: "Der größte Teil ist 7, 5, 3 oder 1. Vergiss nicht die aus lauter Einsen.",
          because:
            "Merk dir, wie viele es sind. Der nächste Schritt fragt scheinbar etwas ganz anderes.",
        },
      ),
    },
    {
      id: "distinct",
      examples: [[5, 2, 1]],
      view: ["list", { tab: "families", pair: "euler" }],
      answer: { kind: "collection", n: 8, rules: { maxCopies: 1 } },
      words: catalogue(
        {
          title: "No part twice",
          text: "This time any parts are allowed, but they must be **distinct**: no part may occur twice. $5+2+1$ is fine; $4+4$ is not.",
          predict: "Will there be more of these than with odd parts, fewer, or equally many?",
          explore:
            "The bars count both kinds of partition for every number up to 40. Compare them.",
          task: "Find all partitions of 8 into distinct parts.",
          hint: "They have one, two or three parts. Four would need at least $1+2+3+4$ cells.",
          because:
            "Equally many, and not by luck: Euler proved in the 1740s that this holds for every number.",
        },
        {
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
      ),
    },
    {
      id: "glaisher",
      view: ["bijections", { map: "glaisher" }],
      answer: {
        kind: "partition",
        n: 16,
        anyOf: () => [engine.bijection("glaisher", [7, 3, 3, 1, 1, 1]).image],
      },
      words: catalogue(
        {
          title: "A proof without counting",
          text: "To show that two families of partitions are equally large, pair their members off. Take a partition into odd parts and merge two equal parts, again and again, until all parts are distinct.",
          predict: "Could two different starting partitions end up the same?",
          explore: "Play the example forwards, then backwards.",
          task: "What does $7+3+3+1+1+1$ become?",
          hint: "The two 3s make a 6. Of the three 1s, only two can merge.",
          because:
            "Halving even parts until all are odd undoes the merging, so the pairing is perfect. Such a pairing is called a **bijection**.",
        },
        {
          title: "Ein Beweis ohne Zählen",
          text: "Um zu zeigen, dass zwei Familien von Partitionen gleich groß sind, bildet man Paare. Nimm eine Partition in ungerade Teile und verschmilz immer wieder zwei gleiche Teile, bis alle verschieden sind.",
          predict: "Können zwei verschiedene Partitionen dabei dasselbe Ergebnis haben?",
          explore: "Spiele das Beispiel vorwärts und dann rückwärts ab.",
          task: "Was wird aus $7+3+3+1+1+1$?",
          hint: "Die beiden Dreien ergeben eine 6. Von den drei Einsen können nur zwei verschmelzen.",
          because:
            "Halbiert man gerade Teile, bis alle ungerade sind, ist das Verschmelzen rückgängig gemacht. Die Paare gehen also genau auf. So eine Zuordnung heißt **Bijektion**.",
        },
      ),
    },
    {
      id: "flip",
      examples: [[7, 4, 3]],
      view: ["ferrers", { p: "7,4,3" }],
      answer: { kind: "partition", n: 17, anyOf: () => [engine.conjugate([6, 4, 3, 3, 1])] },
      words: catalogue(
        {
          title: "The flip",
          text: "Read a diagram by its columns instead of its rows and you again get a partition of the same number: its **conjugate**. That is the same as flipping the diagram about its diagonal.",
          predict: "$7+4+3$ has three parts. How many parts will its conjugate have?",
          explore: "Press Flip, and watch the two rulers.",
          task: "What is the conjugate of $6+4+3+3+1$? Draw it on paper.",
          hint: "The first column has one cell for each of the five parts. The second has one for each part that is at least 2.",
          because: "The largest part and the number of parts have traded places.",
        },
        {
          title: "Das Spiegeln",
          text: "Liest du ein Diagramm spaltenweise statt zeilenweise, erhältst du wieder eine Partition derselben Zahl: die **konjugierte**. Das ist dasselbe, wie das Diagramm an seiner Diagonale zu spiegeln.",
          predict: "$7+4+3$ hat drei Teile. Wie viele Teile hat wohl die konjugierte Partition?",
          explore: "Drücke auf „Spiegeln“ und achte auf die beiden Maßlinien.",
          task: "Was ist die konjugierte Partition von $6+4+3+3+1$? Zeichne sie auf Papier.",
          hint: "Die erste Spalte hat ein Kästchen für jeden der fünf Teile, die zweite eins für jeden Teil, der mindestens 2 ist.",
          because: "Der größte Teil und die Anzahl der Teile haben die Plätze getauscht.",
        },
      ),
    },
    {
      id: "trade",
      examples: [
        [6, 3, 1],
        [3, 3, 2, 1, 1],
      ],
      view: ["bijections", { map: "conjugate", p: "6,3,1", n: "10", k: "3" }],
      answer: {
        kind: "numbers",
        values: () => [engine.count(10, { length: 3 }), engine.count(10, { largestPart: 3 })],
      },
      words: catalogue(
        {
          title: "Your first theorem",
          text: "Some partitions of 10 have exactly three parts, like $6+3+1$. Others have largest part 3, like $3+3+2+1+1$.",
          predict: "Which kind is more common?",
          explore: "Both families stand beside the picture, each partition joined to its flip.",
          task: "How many partitions of 10 are there of each kind?",
          hint: "Count one family only. What does the flip do to a partition with three parts?",
          because:
            "Flipping pairs the two families off. That works for any number, and for any $k$ in place of 3: you have proved infinitely many equations at once.",
          labels: ["Exactly 3 parts", "Largest part 3"],
        },
        {
          title: "Dein erster Satz",
          text: "Manche Partitionen von 10 haben genau drei Teile, etwa $6+3+1$. Andere haben den größten Teil 3, etwa $3+3+2+1+1$.",
          predict: "Welche Sorte ist häufiger?",
          explore:
            "Neben dem Bild siehst du beide Familien; jede Partition ist mit ihrem Spiegelbild verbunden.",
          task: "Wie viele Partitionen von 10 gibt es von jeder Sorte?",
          hint: "Zähle nur eine Familie. Was macht das Spiegeln aus einer Partition mit drei Teilen?",
          because:
            "Das Spiegeln ordnet die Partitionen beider Familien einander paarweise zu. Das klappt für jede Zahl und für jedes $k$ statt 3: Du hast unendlich viele Gleichungen auf einmal bewiesen.",
          labels: ["Genau 3 Teile", "Größter Teil 3"],
        },
      ),
    },
    {
      id: "self-conjugate",
      examples: [[3, 2, 1]],
      view: ["ferrers", { p: "3,2,1" }],
      answer: {
        kind: "partition",
        n: 12,
        anyOf: () => engine.contestantMembers("selfConjugate", 12, 10),
        showsFlip: true,
      },
      words: catalogue(
        {
          title: "Its own mirror image",
          text: "Flipping does not change $3+2+1$. Such a partition is called **self-conjugate**.",
          predict: "Does every number have a self-conjugate partition? Try 2.",
          explore: "Add cells to the diagram so that it stays its own mirror image.",
          task: "Find a self-conjugate partition of 12.",
          hint: "Cells off the diagonal come in mirrored pairs. So with 12 cells, an even number must lie on the diagonal.",
          because:
            "Take each diagonal cell with the cells to its right and below it. These hooks have distinct odd lengths: $11+1$, $9+3$ or $7+5$. Only 2 has no self-conjugate partition.",
        },
        {
          title: "Das eigene Spiegelbild",
          text: "$3+2+1$ ändert sich beim Spiegeln nicht. So eine Partition heißt **selbstkonjugiert**.",
          predict: "Hat jede Zahl eine selbstkonjugierte Partition? Versuch es mit der 2.",
          explore: "Setze Kästchen so an, dass das Diagramm sein eigenes Spiegelbild bleibt.",
          task: "Finde eine selbstkonjugierte Partition von 12.",
          hint: "Kästchen außerhalb der Diagonale treten paarweise auf. Bei 12 Kästchen muss also eine gerade Anzahl auf der Diagonale liegen.",
          because:
            "Nimm jedes Kästchen der Diagonale mit denen rechts davon und darunter. Diese Haken haben verschiedene ungerade Längen: $11+1$, $9+3$ oder $7+5$. Nur die 2 hat keine selbstkonjugierte Partition.",
        },
      ),
    },
  ],
};
