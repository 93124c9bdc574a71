import type en from "../../en/samplers/captions";
import { ratio } from "../../en/samplers/captions";
import { chance, counted, decimal, whole } from "../../format";

export default {
  cut: ({ rest, part }) =>
    rest === 1
      ? "Ein Kästchen ist übrig und wird zum letzten Teil."
      : `${rest} Kästchen sind übrig. Jeder Teil von 1 bis ${rest} ist gleich wahrscheinlich: Es wird die ${part}.`,
  sort: () => "Die Zeilen werden sortiert, die längste zuerst.",
  addCell: ({ row }, { total }) =>
    total === 1n
      ? "Für das erste Kästchen gibt es nur einen Platz."
      : `Es gibt ${total} freie Ecken, jede mit der Wahrscheinlichkeit 1/${total}. Das Kästchen kommt in Zeile ${row + 1}.`,
  nextPart: ({ rest, cap, part }, { weight, total }) =>
    total === 1n
      ? `Es geht nur auf eine Art weiter: mit einer ${part}.`
      : `Es gibt ${whole(total)} Arten, ${rest} aus Teilen bis ${cap} zu bilden; ${counted(weight, "davon beginnt", "davon beginnen")} mit ${part}. Dieser Teil wird gewählt.`,
  append: ({ rest, part, copies }, odds) =>
    `Beim Rest ${rest} fällt die Wahl auf ${copies}-mal die ${part}. Die Wahrscheinlichkeit dafür war ${part} · p(${rest - part * copies}) / (${rest} · p(${rest})) = ${ratio(odds)}.`,
  firstCell: () => "Das erste Kästchen eröffnet die erste Zeile.",
  coin: (coin) =>
    coin.extends ? "Kopf: Die Zeile wächst um ein Kästchen." : "Zahl: Eine neue Zeile beginnt.",
  overhang: () => "Diese Zeile ist länger als die darüber, das ist keine Partition. Von vorn!",
  pickIndex: ({ index, count }) =>
    `Die Partitionen sind von 0 bis ${whole(count - 1n)} nummeriert. Fair gezogen wird der Index ${whole(index)}.`,
  readPart: ({ index, before, part }) =>
    before === 0n
      ? `Der Index ${whole(index)} liegt im ersten Block; dort ist der nächste Teil die ${part}.`
      : `Ein nächster Teil unter ${part} verbraucht ${counted(before, "Index", "Indizes")}. Es wird die ${part}, und vom Index bleibt ${whole(index)} − ${whole(before)} = ${whole(index - before)}.`,
  checkRules: ({ hold }) =>
    hold
      ? "Die Regeln sind erfüllt, die Partition bleibt."
      : "Sie verletzt eine Regel und wird verworfen. Von vorn!",
  tune: ({ x, target, largest }) =>
    `Ziel ist die Summe ${target}, aus Teilen bis ${largest}; x = ${decimal(x, 3)}. Jeder Teil ab 2 lost aus, wie oft er vorkommt – am ehesten gar nicht.`,
  copies: ({ part, copies, probability }) =>
    `Die ${part} kommt ${copies}-mal vor. Die Wahrscheinlichkeit dafür war ${chance(probability)}.`,
  overshoot: ({ rest, part, copies }) =>
    `Die ${part} käme ${copies}-mal vor, aber es ist nur noch Platz für ${rest} Kästchen. Von vorn!`,
  fillWithOnes: ({ rest, probability, accepted }) =>
    rest === 0
      ? "Es fehlt nichts, der Versuch wird angenommen."
      : `${counted(rest, "Kästchen fehlt", "Kästchen fehlen")}. Mit Einsen auffüllen ist mit der Wahrscheinlichkeit ${chance(probability)} erlaubt: ${accepted ? "Es klappt." : "diesmal nicht. Von vorn!"}`,
  addLength: ({ length }) => `Obenauf kommt eine ${length}, als größter Teil.`,
  conjugate: () => "Spiegeln macht aus dem größten Teil die Anzahl der Teile.",
  insert: ({ value, row }) =>
    row === 0
      ? `Als Nächstes kommt die ${value}. In der obersten Zeile ist nichts größer, also stellt sie sich hinten an.`
      : `Als Nächstes kommt die ${value}. Sie verdrängt die nächstgrößere Zahl nach unten, und so weiter, bis Zeile ${row + 1} wächst.`,
  entry: ({ rest, entry }, { weight, total }) =>
    total === 1n
      ? `Es geht nur auf eine Art weiter: mit ${entry}.`
      : `Es gibt ${whole(total)} Arten, den Rest ${rest} zu verteilen; ${counted(weight, "davon beginnt", "davon beginnen")} mit ${entry}. Dieser Eintrag wird gewählt.`,
  blindEntry: ({ rest, entry, fits }) =>
    fits
      ? `Nach den immer gleichen Gewichten kommt die ${entry} – egal, was vorher war.`
      : `Es kommt die ${entry}, aber der Rest ist nur ${rest}. Also wird neu gezogen.`,
  lastEntry: ({ entry, fits }) =>
    `Der letzte Eintrag bekommt den Rest, ${entry}.${fits ? "" : " Das ist zu viel. Von vorn!"}`,
  placeBar: ({ place }, { total }) =>
    `Ein Strich kommt auf Platz ${place + 1}; zur Wahl ${total === 1n ? "stand nur dieser" : `standen ${total} Plätze`}.`,
  readBars: ({ fits }) =>
    `Die Kästchen zwischen den Strichen sind die Einträge. ${fits ? "Alle halten die Schranke ein." : "Einer ist zu groß. Von vorn!"}`,
} satisfies typeof en;
