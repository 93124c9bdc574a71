import type en from "../en/common";
import { counted, whole } from "../format";

const NUMERALS = ["zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn"];

export default {
  views: {
    ferrers: "Ferrers-Diagramme",
    franklin: "Franklins Zug",
    bijections: "Bijektionen",
    list: "Liste",
    count: "Partitionszahlen",
    series: "Marken und Reihen",
    walk: "Der Zufallsweg",
    samplers: "Zufallslabor",
    shape: "Grenzformen",
    feasible: "Zulässige Mengen",
    compositions: "Kompositionen",
    lessons: "Lektionen",
  },
  partition: "Partition",
  powers: (power, part, copies) =>
    `${power} heißt ${NUMERALS[copies - 2] ?? `${whole(copies)}-`}mal die ${part}.`,
  seed: "Startwert",
  random: "Zufällig",
  undo: "Rückgängig",
  stop: "Stopp",
  copy: "Kopieren",
  copied: "Kopiert",
  close: "Schließen",
  yes: "ja",
  no: "nein",
  framed:
    "Die umgebende Website sperrt womöglich Speichern und Drucken. Kopiere dann den Link unter „Teilen“ und öffne ihn in einem eigenen Tab.",
  diagram: { diagramOf: (parts) => `Diagramm von ${parts}`, open: "In der Ferrers-Ansicht öffnen" },
  figure: {
    export: "Exportieren",
    saveAs: (format) => `Als ${format} speichern`,
    csvWaits: "CSV: nach dem Aufdecken",
  },
  editor: {
    keys: "Diagramm-Editor. Die Pfeiltasten bewegen; die Eingabetaste füllt das Diagramm bis hierher auf oder schneidet es ab hier ab.",
    at: ({ row, column }, filled) =>
      `Zeile ${row + 1}, Spalte ${column + 1}: ${filled ? "belegt" : "frei"}`,
  },
  notice: { misprint: "Vorsicht, Druckfehler." },
  stepper: { less: "Eins weniger", more: "Eins mehr" },
  pager: {
    before: "Vorige Seite",
    after: "Nächste Seite",
    first: "Erste Seite",
    last: "Letzte Seite",
    jump: "Zu einer Seite springen",
    at: (page, pages) => `Seite ${whole(page)} von ${whole(pages)}`,
  },
  job: { working: "Rechnet …", stopped: "Angehalten.", again: "Neu starten" },
  bigNumber: {
    digits: (count) => counted(count, "Ziffer", "Ziffern"),
    copy: "Alle Ziffern kopieren",
  },
  params: {
    tooSmall: (min) => `Der kleinste Wert ist hier ${whole(min)}.`,
    tooLarge: (max) => `Das ist zu groß: Die Grenze liegt hier bei ${whole(max)}.`,
    notAChoice: (choices) => `Zur Wahl stehen: ${choices}.`,
  },
  worker: { workerDied: "Die Rechnung ist unerwartet abgebrochen. Du kannst sie neu starten." },
  transport: {
    group: "Animation",
    play: "Abspielen",
    again: "Noch einmal",
    pause: "Pause",
    back: "Schritt zurück",
    next: "Schritt vor",
    position: "Position",
    speed: "Tempo",
    step: (step, last) => `Schritt ${step} von ${last}`,
  },
} satisfies typeof en;
