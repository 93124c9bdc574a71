import type { SeriesError } from "../../../engine/types";
import { whole } from "../../format";
import type { LimitWording, Wording } from "../../wording";

export const problems: Wording<SeriesError> = {
  worthlessFactor: ({ factor }) =>
    `Faktor ${factor} hat den Wert 0, aber ein Teil ist mindestens 1.`,
  emptyFactor: ({ factor }) =>
    `Faktor ${factor} hat keine Exponenten. Gib mindestens einen an; 0 steht für den Term 1.`,
  repeatedExponent: ({ factor, exponent }) =>
    `Faktor ${factor} enthält den Exponenten ${whole(exponent)} doppelt. Gib jeden nur einmal an.`,
};

export const limits: LimitWording = {
  SERIES_FACTORS: "die Faktoren eines Produkts",
  SERIES_TERMS: "die frei gewählten Exponenten eines Faktors",
  SERIES_NUMBER: "einen Wert, eine Anzahl oder einen Exponenten in einem Faktor",
  SERIES_DEGREE: "den höchsten berechneten Exponenten von q",
  SERIES_GRID: "den höchsten Exponenten von q im Gitter aus q und z",
  SERIES_TABLE: "Faktoren × Potenzen von q × Potenzen von z beim Auflisten",
  SERIES_WAYS: "die auf einmal aufgelisteten Möglichkeiten",
};
