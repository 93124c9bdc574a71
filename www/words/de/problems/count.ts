import type { LimitWording } from "../../wording";

export const limits: LimitWording = {
  PARTITION_NUMBER: "n in p(n)",
  PARTITION_TABLE: "n bei Eulers Rekursion",
  QUADRATIC_METHOD: "n bei der Münztabelle und den Teilersummen",
  COUNTING_STEPS: "n bei einer schrittweise gezeigten Tabelle oder Rekursion",
  RADEMACHER_STEPS: "n bei Rademachers Reihe, Glied für Glied gezeigt,",
  TRIANGLE_ROWS: "die Zeilen des Dreiecks P(n,k)",
  GROWTH: "n im Wachstumsdiagramm",
  RESIDUE_CELLS: "die Felder im Gitter der Reste",
  RESIDUE_MODULUS: "den Teiler im Gitter der Reste",
};
