import type en from "../en/lab";
import { whole } from "../format";

export default {
  draw: "Ziehen",
  endless: "Ohne Ende",
  clear: "Ziehungen löschen",
  draws: "Ziehungen",
  hopeless: (attempts) => `Aussichtslos: im Mittel ${attempts} Versuche je Ziehung.`,
  insist: "Trotzdem starten",
  quoted: (name) => `„${name}“`,
  algorithms: (numbers) => `Die Algorithmen ${numbers}`,
  noDraws: "Noch keine Ziehungen.",
  findings: {
    biased: (names, many, basis) =>
      `${names} ${many ? "sind" : "ist"} verzerrt${basis}. Ein faires Verfahren zieht so gut wie nie so ungleich.`,
    suspicious: (names, many, basis) =>
      `${names} ${many ? "wirken" : "wirkt"} verdächtig${basis}. Das passiert höchstens 1 von 20 fairen Verfahren, egal wie lange du zusiehst. Zieh weiter, um es herauszufinden.`,
    measuresFit: (names, many, measures) =>
      `${names} ${many ? "zeigen" : "zeigt"} bisher keine Verzerrung. Es gibt zu viele Ergebnisse, um jedes einzeln zu prüfen. Alles hier gilt deshalb nur für: ${measures}.`,
    untestable: (names, many) =>
      `${names} ${many ? "lassen" : "lässt"} sich hier nicht testen: Es gibt zu viele Ergebnisse für eine Liste, und die erfassten Merkmale unterscheiden sie nicht.`,
    consistent: (names, many) =>
      `${names} ${many ? "passen" : "passt"} bisher zur Gleichverteilung.`,
    tooFew: (names, many) =>
      `${names} ${many ? "brauchen" : "braucht"} mehr Ziehungen. Noch zeigt sich keine Verzerrung, aber selbst eine große könnte sich noch verstecken.`,
  },
  ruledOut: (bias, percent) =>
    `Falls es eine Verzerrung gibt, ist sie klein: höchstens ${bias}, mit 95\u00a0% Sicherheit. Auf lange Sicht landen also höchstens ${percent}\u00a0% der Ziehungen an der falschen Stelle.`,
  noBiasAbove: (bias) => `bis auf ${bias}`,
  odds: {
    oneIn: (times) => `Eine faire Klasse zieht in etwa 1 von ${times} Fällen so ungleich.`,
    rarer: (times) => `Eine faire Klasse zieht in weniger als 1 von ${times} Fällen so ungleich.`,
    inHundred: (times) => `Eine faire Klasse zieht in etwa ${times} von 100 Fällen so ungleich.`,
    nearlyAll: "Eine faire Klasse zieht in mehr als 99 von 100 Fällen mindestens so ungleich.",
    watched: (times) =>
      `Höchstens 1 von ${times} fairen Verfahren wirkt jemals so verzerrt, egal wie lange du zusiehst.`,
    usual: "Der Test sieht nichts, was ein faires Verfahren nicht auch täte.",
  },
  noEvidence: "bisher keiner",
  variation: "[[variation|Totalvariations\u00adabstand]], exakt",
  misplaced: "[[misplaced|Falsch liegende Ziehungen]]",
  withBreaks: (measure) => `${measure} (Punktlinie: neuer Maßstab)`,
  verdicts: {
    untestable: "Hier kein Test",
    tooFew: "Zu wenige Ziehungen",
    consistent: "Wirkt bisher fair",
    measuresFit: "Nichts gefunden",
    suspicious: "Verdächtig",
    biased: "Verzerrt",
  },
  proofs: { fair: "Fair, bewiesen", biased: "Verzerrt, bewiesen", undecided: "Kein Beweis" },
  measures: {
    outcome: "ganze Ergebnisse",
    largestPart: "größter Teil",
    length: "Teileanzahl",
    firstEntry: "erster Eintrag",
    lastEntry: "letzter Eintrag",
  },
  judgedBy: (measure) => `Merkmal: ${measure}`,
  testedOnly: (measures) => `nur ${measures} geprüft`,
  pooled: (classes) => `zu ${whole(classes)} Gruppen zusammengefasst`,
  noRules: "Dieses Verfahren kann keine Regeln einhalten.",
  onlyLength: "Dieses Verfahren kann nur eine feste Anzahl von Teilen einhalten.",
} satisfies typeof en;
