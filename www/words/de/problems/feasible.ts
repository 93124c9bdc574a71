import type { LimitWording } from "../../wording";

export const limits: LimitWording = {
  FEASIBLE_TOTAL: "die Summe einer zulässigen Menge",
  FEASIBLE_PARTS: "die Anzahl der Teile einer zulässigen Menge",
  FEASIBLE_SAMPLES: "die auf einmal gezogenen Stichproben zu je 500",
  DATA_BYTES: "die Bytes einer Datei",
  DATA_CELLS: "die Zellen einer Datei",
};
