import type { SampleError } from "../../../engine/types";
import { counted, whole } from "../../format";
import { attemptsText, samplerName } from "../../samplers";
import type { Wording } from "../../wording";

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
  noCounts: () =>
    "Es gibt nichts zu beurteilen: Gib für jedes Ergebnis eine Anzahl an, mindestens eine über 0.",
  unfitGroupings: () =>
    "Jede Einteilung braucht gleich viele Ziehungen und zu jeder Anzahl eine Chance. Die Chancen müssen zusammen 1 ergeben.",
};
