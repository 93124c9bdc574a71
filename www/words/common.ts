// Words that several views and controls share.
import { catalogue } from "./catalogue";

export const commonWords = catalogue(
  {
    partition: "Partition",
    seed: "Seed",
    random: "Random",
    undo: "Undo",
    stop: "Stop",
    copy: "Copy",
    copied: "Copied",
    close: "Close",
    yes: "yes",
    no: "no",
    downloadCsv: "Download CSV",
    moreSettings: "More settings",
    framed:
      "The site around this page may block saving and printing. If so, copy the link under Share and open it in a tab of its own.",
  },
  {
    partition: "Partition",
    seed: "Startwert",
    random: "Zufällig",
    undo: "Rückgängig",
    stop: "Stopp",
    copy: "Kopieren",
    copied: "Kopiert",
    close: "Schließen",
    yes: "ja",
    no: "nein",
    downloadCsv: "CSV herunterladen",
    moreSettings: "Weitere Einstellungen",
    framed:
      "Die umgebende Website sperrt womöglich Speichern und Drucken. Kopiere dann den Link unter „Teilen“ und öffne ihn in einem eigenen Tab.",
  },
);
