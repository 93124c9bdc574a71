import type en from "../en/work";
import { counted, whole } from "../format";

export default {
  title: "Meine Arbeit",
  save: "Meine Arbeit sichern",
  openFile: "Gesicherte Arbeit öffnen",
  keptHere:
    "Dieser Browser bewahrt deine Arbeit auf, löscht sie aber vielleicht nach einer Woche ohne Besuch. Sichere sie als Datei, auch um sie auf ein anderes Gerät mitzunehmen. Öffnest du eine Datei, kommt ihr Inhalt dazu.",
  nothing:
    "Noch nichts. Hier stehen später deine Programme, Zählungen, Gewichte und Antworten zu den Lektionen.",
  shelves: { program: "Programme", tally: "Zählungen", weights: "Gewichte für den Zufallsweg" },
  unnamed: { program: "Dein Programm", tally: "Unsere Klasse", weights: "Dein Weg" },
  fromLesson: {
    program: "Programm aus einer Lektion",
    tally: "Zählung aus einer Lektion",
    weights: "Weg aus einer Lektion",
  },
  copy: "Kopie aus einem Link",
  manage: "Umbenennen, löschen …",
  nameOf: (name) => `Name von „${name}“`,
  open: "Öffnen",
  remove: (name) => `„${name}“ löschen`,
  removed: (name) => `Gelöscht: „${name}“.`,
  lines: (count) => counted(count, "Zeile", "Zeilen"),
  picks: (count) => counted(count, "Ziehung", "Ziehungen"),
  answers: "Antworten zu den Lektionen",
  steps: (begun, solved) =>
    `${counted(begun, "Schritt", "Schritte")} begonnen, ${whole(solved)} gelöst`,
  merged: (count) =>
    count === 0
      ? "Alles aus dieser Datei ist schon hier."
      : `Aus der Datei übernommen: ${counted(count, "Eintrag", "Einträge")}. Alles, was hier war, ist noch da.`,
  troubles: {
    blocked:
      "Dieser Browser lässt die Seite deine Arbeit nicht speichern. Sie bleibt nur, bis du die Seite schließt oder neu lädst.",
    full: "Der Speicher dieses Browsers ist voll. Deine neueste Arbeit bleibt nur, bis du die Seite schließt oder neu lädst.",
    occupied:
      "Eine andere Version dieser Seite hat Arbeit gespeichert, die diese nicht überschreiben darf. Deine neueste Arbeit bleibt nur, bis du die Seite schließt oder neu lädst.",
  },
  unreadable:
    "Einen Teil der Arbeit in diesem Browser kann diese Version der Seite nicht lesen. Er bleibt unberührt und fehlt in der Datei, die du sicherst.",
  refused: (file, cause) =>
    `„${file}“ wurde nicht geöffnet, und nichts hat sich geändert. ${cause}`,
  refusals: {
    tooLarge: (megabytes) => `Die Datei ist zu groß: Die Grenze ist ${whole(megabytes)} MB.`,
    tooMany: (items, most) =>
      `Die Datei hat zu viele Einträge: ${whole(items)}, und die Grenze ist ${whole(most)}.`,
    unreadable: "Der Browser konnte sie nicht lesen. Wurde sie verschoben?",
    empty: "Die Datei ist leer.",
    foreign: "Die Datei stammt nicht von „Meine Arbeit sichern“.",
    newer: "Die Datei stammt von einer neueren Version dieser Seite. Öffne sie dort.",
    broken: "Die Datei ist beschädigt: Sie wurde abgeschnitten oder bearbeitet.",
    notUnicode:
      "Ihre Buchstaben sind beschädigt: Ein Editor hat sie in einer anderen Kodierung als UTF-8 gespeichert.",
    brokenItem: (item, items) =>
      `Die Datei ist beschädigt: Eintrag ${whole(item)} von ${whole(items)} ist nicht lesbar.`,
  },
} satisfies typeof en;
