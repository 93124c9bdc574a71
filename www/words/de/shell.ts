import type en from "../en/shell";

export default {
  groups: { see: "Sehen", count: "Zählen", sample: "Ziehen", learn: "Lernen" },
  views: "Ansichten",
  menu: "Menü",
  skip: "Zum Inhalt springen",
  theme: (dark) => (dark ? "Helles Design" : "Dunkles Design"),
  present: "Präsentieren",
  stopPresenting: "Präsentation beenden",
  presentingHint: "Bild ab und Bild auf schalten weiter. Esc beendet die Präsentation.",
  share: "Teilen",
  about: "Info und Quellen",
  badLanguage: (text, known) => `Der Link verlangt die Sprache „${text}“; es gibt ${known}.`,
  noSuchView: (route) => `Eine Ansicht „${route}“ gibt es nicht; hier ist die erste.`,
  broken: "In dieser Ansicht ist ein Fehler aufgetreten.",
  reset: "Neu öffnen",
  withoutWorkers:
    "Rechnen im Hintergrund ist hier gesperrt. Bei einer langen Rechnung steht die Seite deshalb still, und auch Stopp muss warten.",
  sharing: {
    title: "Teile, was du siehst",
    copy: "Link kopieren",
    qr: "QR-Code des Links",
    tooLong: "Dieser Link ist zu lang für einen QR-Code. Kopiere ihn stattdessen.",
    fromDisk:
      "Diese Seite wurde aus einer Datei auf diesem Computer geöffnet; der Link funktioniert also nur hier. Lege die Datei für eine Klasse auf einen Webserver; dann erscheint hier ein QR-Code. Computer können auch die Datei selbst öffnen, iPads und Handys oft nicht. Der Teil ab # passt zu jeder Kopie.",
    localOnly:
      "Diese Adresse funktioniert nur auf diesem Computer. Für andere Geräte im Netz starte den Server mit --host und öffne die Adresse, die er ausgibt.",
    framed: "Um die Seite herunterzuladen, öffne diesen Link in einem eigenen Tab.",
    download: "Seite herunterladen",
    offline: "Der ganze Explorer ist eine einzige Datei und läuft auch ohne Netz.",
  },
  credits: {
    licence: (names) => `Lizenz: ${names.join(" oder ")}, nach deiner Wahl.`,
    embedded:
      "Die Bibliotheken und Schriften haben eigene; sie stehen am Ende des Quelltexts dieser Seite.",
    sources: "Quellen",
    gave: {
      johannesson: "Die Algorithmen 1–5, das Experiment mit n = 6 und der Zufallsweg.",
      ziegenbalg: "Die Briefmarken, das Dreieck und viele Aufgaben.",
      locey: "Zulässige Mengen.",
      volz: "Kompositionen.",
    },
    others:
      "Algorithmus 4 geht auf Nijenhuis und Wilf zurück. Die unabhängigen Anzahlen stammen von Fristedt, „Teile und herrsche“ von Arratia und DeSalvo. Die Grenzformen sind Sätze von Vershik (Gleichverteilung), Logan–Shepp und Vershik–Kerov (Plancherel) sowie Rost (Algorithmus 2).",
  },
} satisfies typeof en;
