import type en from "../../en/lessons/view";
import { counted, listed, whole } from "../../format";

export default {
  page: {
    question: "Womit fangen wir an?",
    intro:
      "Sechs geführte Wege von je etwa 45 Minuten. Du brauchst nur Schulalgebra und etwas Papier. In jedem Schritt vermutest du, probierst aus und antwortest.",
  },
  teacher: {
    question: "Für die Lehrkraft",
    intro:
      "Zu jeder Lektion gibt es einen einseitigen Plan mit Lösungen und ein zweiseitiges Arbeitsblatt, das ohne Bildschirm auskommt. Beim Präsentieren zeigt der Klicker die Lösung und schaltet weiter.",
  },
  number: (place) => `Lektion ${place}`,
  done: (solved, all) => `${solved} von ${all} gelöst`,
  start: "Beginnen",
  resume: "Weitermachen",
  sheets: { work: "Arbeitsblatt", answers: "Plan und Lösungen", recap: "Rückblick" },
  print: "Drucken",
  nameAndDate: "Name und Datum:",
  all: "Alle Lektionen",
  steps: "Schritte",
  step: (place, title, solved) => `Schritt ${place}: ${title}${solved ? " (gelöst)" : ""}`,
  noSuchStep: (count, shown) =>
    `Diese Lektion hat die Schritte 1 bis ${count}; hier ist Schritt ${shown}.`,
  predict: "Vermute",
  guessFreely: "Vermutung",
  answer: "Antwort",
  yourAnswer: "Deine Antwort",
  check: "Prüfen",
  add: "Hinzufügen",
  several: "etwa 3+1; 2+2",
  found: (count) => `${whole(count)} gefunden:`,
  hint: "Tipp",
  reveal: "Lösung zeigen",
  right: "Richtig!",
  youPredicted: "Du hattest vermutet:",
  inFact: "Tatsächlich:",
  theAnswer: "Die Lösung:",
  partly: "Teilweise richtig.",
  blank: (label) => `Sieh dir „${label}“ noch einmal an.`,
  missed: (value, tooLarge) => `${value} ist zu ${tooLarge ? "groß" : "klein"}.`,
  notACount: (n) =>
    `Das ist eine einzelne Zahl. Schreibe die Summe selbst, mit Teilen, die zusammen ${n} ergeben.`,
  quoted: (name) => `„${name}“`,
  choose: "Wähle eine der Möglichkeiten.",
  typeOne: "Gib eine Partition ein, etwa 3+1.",
  wrongSum: (parts, sum, n) => `${parts} ergibt ${whole(sum)}, nicht ${n}.`,
  outside: {
    residues: (parts) => `${parts} hat einen geraden Teil.`,
    maxCopies: (parts) => `${parts} enthält einen Teil mehrfach.`,
    length: (parts, count) => `${parts} hat ${counted(count, "Teil", "Teile")}.`,
    minPart: (parts) => `${parts} hat einen Teil 1.`,
    stock: (parts) => `Für ${parts} fehlen dir Marken.`,
  },
  diagnosis: {
    repeats: (parts, part) =>
      `In ${parts} kommt der Teil ${part} mehrfach vor. Am Ende müssen alle Teile verschieden sein.`,
    flipsTo: (parts, image, wanted) => `${parts} ergibt gespiegelt ${image}, nicht ${wanted}.`,
    splitsTo: (parts, image) =>
      `Halbierst du die geraden Teile von ${parts}, kommst du zu ${image}. Verschmilz nur gleiche Teile.`,
    movesTo: (parts, image) => `Der Zug verbindet ${parts} mit ${image}.`,
    wrongWay:
      "Du hast die Zeile nach oben gelegt. Aber $m = 3$ ist größer als $s = 2$, also muss die Schräge herunter.",
    pairsOff: (n) => `Bei ${whole(n)} hat jede Partition einen Partner.`,
    leavesOver: (n, parts) => `Bei ${whole(n)} bleibt ${parts} übrig.`,
    count: (n, count, over) =>
      `$p(${n})$ = ${count}: ${over ? "über einer Million, aber nicht als Erstes" : "noch keine Million"}.`,
    indivisible: (n, count, divisor) =>
      `$p(${n})$ = ${count}, und das ist nicht durch ${divisor} teilbar.`,
    chance: (parts, chance) => `${parts} hat die Chance ${chance}, und eine andere hat mehr.`,
  },
  weights: (from, to, weights) =>
    `von ${from} zu ${listed(to)} wie ${weights.join("\u00a0:\u00a0")}`,
  wholeNumber: "Gib eine ganze Zahl ein.",
  repeated: (parts) => `${parts} hast du schon. Die Reihenfolge der Teile ist egal.`,
  missing: (count, largest) =>
    `Es ${count === 1 ? "fehlt" : "fehlen"} noch ${count}. Suche bei denen mit größtem Teil ${largest}.`,
  or: " oder ",
  previous: "Voriger Schritt",
  skip: "Überspringen",
  next: "Nächster Schritt",
  finish: "Zum Rückblick",
  earlier: (solved) =>
    `Dieser Schritt fragte früher etwas anderes${solved ? ", das du gelöst hast" : ""}. Du schriebst:`,
  elsewhere: "Auf einem deiner Geräte hattest du geschrieben:",
  unshared:
    "Deine Vermutung und deine Antwort stehen nicht in diesem Link. Um sie mitzunehmen, nimm „Meine Arbeit sichern“.",
  stillOpen: "Noch offen",
  openQuestion: "Zum Weiterdenken",
  aim: "Ziel",
  timing: "Zeit",
  minutesInAll: (minutes) =>
    `Etwa ${minutes} Minuten für die Schritte und 5 für den Rückblick. Der Text jedes Schritts steht auf dem Arbeitsblatt.`,
  ask: "Fragen an die Klasse",
  likely: "Typischer Fehler",
} satisfies typeof en;
