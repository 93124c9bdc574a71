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
  },
);
