import type { Emptiness, RulesError } from "../../../engine/types";
import { whole } from "../../format";
import type { Wording } from "../../wording";

/** Why no partition obeys some rules. */
function emptiness(reason: Emptiness): string {
  switch (reason.kind) {
    case "lengthsClash":
      return `Die Anzahl der Teile müsste mindestens ${whole(reason.least)} und zugleich höchstens ${whole(reason.most)} sein.`;
    case "largestPartForbidden":
      return `Der größte Teil soll ${whole(reason.part)} sein, aber die anderen Regeln verbieten ihn.`;
    case "noPartAllowed":
      return `Keine Zahl von 1 bis ${whole(reason.n)} ist als Teil erlaubt.`;
    case "sumTooLarge":
      return `Die Teile ergäben mindestens ${whole(reason.least)}, also mehr als ${whole(reason.n)}.`;
    case "sumTooSmall":
      return `Die Teile ergeben höchstens ${whole(reason.most)}, also weniger als ${whole(reason.n)}.`;
    case "tooFewParts":
      return `Für die Länge ${whole(reason.length)} gibt es nicht genug erlaubte Teile.`;
    case "wrongRemainder":
      return `Die Summe lässt beim Teilen durch ${whole(reason.modulus)} immer den Rest ${whole(reason.remainder)}, ${whole(reason.n)} aber nicht.`;
    case "noCombination":
      return `Keine Auswahl der erlaubten Teile ergibt genau ${whole(reason.n)}.`;
  }
}

export const problems: Wording<RulesError> = {
  zeroModulus: () => "Der Modul muss mindestens 1 sein.",
  residueTooLarge: ({ residue, modulus }) =>
    `${whole(residue)} ist kein Rest modulo ${whole(modulus)}: Reste sind kleiner als der Modul.`,
  zeroPart: () => "0 kann kein Teil sein: Teile sind mindestens 1.",
  breaksRule: () => "Diese Partition verletzt eine Regel und hat deshalb hier keinen Index.",
  indexOutOfRange: ({ last }) => `Diesen Index gibt es nicht: Er läuft von 0 bis ${whole(last)}.`,
  placeOutOfRange: ({ count }) => `Dieses X gibt es nicht: X läuft von 1 bis ${whole(count)}.`,
  emptyFamily: ({ reason }) => `Keine Partition erfüllt diese Regeln. ${emptiness(reason)}`,
};
