import type { SeriesError } from "../../../engine/types";
import { whole } from "../../format";
import type { Wording } from "../../wording";

export const problems: Wording<SeriesError> = {
  worthlessFactor: ({ factor }) =>
    `Faktor ${factor} hat den Wert 0, aber ein Teil ist mindestens 1.`,
  emptyFactor: ({ factor }) =>
    `Faktor ${factor} hat keine Exponenten. Gib mindestens einen an; 0 steht für den Term 1.`,
  repeatedExponent: ({ factor, exponent }) =>
    `Faktor ${factor} enthält den Exponenten ${whole(exponent)} doppelt. Gib jeden nur einmal an.`,
};
