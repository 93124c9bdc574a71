import type { SampleError } from "../../../engine/types";
import { counted, whole } from "../../format";
import { attemptsText, samplerName } from "../../samplers";
import type { LimitWording, Wording } from "../../wording";

const anyRules = (): string =>
  `Beliebige Regeln beherrschen „${samplerName("unrank")}“ und „${samplerName("reject")}“.`;

export const problems: Wording<SampleError> = {
  noFreshSeed: () => "Das System liefert keinen zufälligen Startwert. Gib selbst einen an.",
  takesNoRules: ({ sampler }) =>
    `${samplerName(sampler)} kann keine Regeln einhalten. ${anyRules()}`,
  takesOnlyLength: () =>
    `„${samplerName("boltzmann")}“ kann nur eine feste Länge einhalten. ${anyRules()}`,
  noTuples: ({ n, length, bound, tooSmall }) =>
    `Es gibt kein solches Tupel: Mit ${counted(length, "Eintrag", "Einträgen")} von ` +
    `${tooSmall ? "höchstens" : "mindestens"} ${whole(bound)} lässt sich die Summe ${whole(n)} ` +
    "nicht erreichen.",
  hopeless: ({ attemptsLog10, draws }) =>
    `Das ist aussichtslos: Eine Ziehung braucht im Mittel etwa ${attemptsText(attemptsLog10)} ` +
    `Versuche, und du möchtest ${counted(draws, "Ziehung", "Ziehungen")}. ` +
    "Wähle ein Verfahren ohne Neustarts.",
  otherOutcomes: ({ sampler }) => `„${samplerName(sampler)}“ zieht eine andere Art von Ergebnis.`,
  chiSquareDomain: () => "Für χ² braucht es x ≥ 0 und mindestens einen Freiheitsgrad.",
};

export const limits: LimitWording = {
  SLICE: "n bei Algorithmus 1",
  CORNER_WALK: "n bei Algorithmus 2",
  LARGEST_FIRST: "n bei Algorithmus 3",
  NIJENHUIS_WILF: "n bei Algorithmus 4 und bei „Ziehen, verwerfen“",
  COIN_FLIP: "n bei Algorithmus 5",
  BOLTZMANN: "n bei „Teile und herrsche“",
  BOLTZMANN_WITH_LENGTH: "n bei „Teile und herrsche“ mit fester Länge",
  PLANCHEREL: "n beim Plancherel-Verfahren",
  SAMPLE_STEPS: "die erwarteten Rechenschritte eines Durchlaufs",
  SAMPLE_ROWS: "die Ziehungen einer Stichprobe und die Zeilen einer Strichliste",
  SAMPLE_PARTS: "die Teile in einer Stichprobe oder Strichliste",
  LAW_OUTCOMES: "die Ergebnisse einer exakten Verteilung",
  LAW_PARTS: "die Teile in einer exakten Verteilung",
  TRACE: "n und die Länge beim Beobachten einer Ziehung",
  TRACE_DRAW: "die Nummer der beobachteten Ziehung",
  LAB: "n im Zufallslabor",
  DEGREES_OF_FREEDOM: "die Freiheitsgrade von χ²",
};
