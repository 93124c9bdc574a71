import type { LimitWording } from "../../wording";

export const limits: LimitWording = {
  TUPLE_SUM: "die Summe eines geordneten Tupels",
  TUPLE_LENGTH: "die Einträge eines geordneten Tupels",
  TUPLE_LIST: "die Einträge in einer Liste geordneter Tupel",
  CAUCHY_POINTS: "die Stützstellen der Trapezregel",
};
