// What happens at each kind of step, told with its very numbers.
import type { TraceAction, TraceChoice, TraceStep } from "../../../engine/types";
import { catalogue } from "../../../words/catalogue";
import { counted, decimal, percent, whole } from "../../../words/format";

/** The weight of the option that was taken, and of all together. */
interface Odds {
  weight: bigint;
  total: bigint;
}

type Captions = {
  [Action in TraceAction as Action["kind"]]: (action: Action, odds: Odds) => string;
};

const ratio = ({ weight, total }: Odds): string => `${whole(weight)}/${whole(total)}`;

const captions = catalogue<Captions>(
  {
    cut: ({ rest, part }) =>
      rest === 1
        ? "One cell is left, and becomes the last part."
        : `${rest} cells are left. Each part from 1 to ${rest} is equally likely: it is ${part}.`,
    sort: () => "The rows are sorted, longest first.",
    addCell: ({ row }, { total }) =>
      total === 1n
        ? "The first cell has only one place to go."
        : `There are ${total} free corners, each with the chance 1/${total}. The cell goes to row ${row + 1}.`,
    nextPart: ({ rest, cap, part }, { weight, total }) =>
      total === 1n
        ? `There is only one way to go on: a ${part}.`
        : `There are ${whole(total)} ways to make ${rest} from parts up to ${cap}, and ${counted(weight, "begins", "begin")} with ${part}. That part is chosen.`,
    append: ({ rest, part, copies }, odds) =>
      `With ${rest} left, it picks ${counted(copies, "copy", "copies")} of the part ${part}. That had the chance ${part} · p(${rest - part * copies}) / (${rest} · p(${rest})) = ${ratio(odds)}.`,
    firstCell: () => "The first cell begins the first row.",
    coin: (coin) =>
      coin.extends ? "Heads: the row grows by one cell." : "Tails: a new row begins.",
    overhang: () => "This row is longer than the one above, so this is no partition. Start over.",
    pickIndex: ({ index, count }) =>
      `The partitions are numbered from 0 to ${whole(count - 1n)}. A fair pick gives the index ${whole(index)}.`,
    readPart: ({ index, before, part }) =>
      before === 0n
        ? `The index ${whole(index)} lies in the first block, whose next part is ${part}.`
        : `A next part below ${part} accounts for ${counted(before, "index", "indices")}. The part is ${part}, and the index becomes ${whole(index)} − ${whole(before)} = ${whole(index - before)}.`,
    checkRules: ({ hold }) =>
      hold ? "The rules hold, so it is kept." : "It breaks a rule, so it is discarded. Start over.",
    tune: ({ x, target, largest }) =>
      `The aim is ${target}, from parts up to ${largest}; x = ${decimal(x, 3)}. Each part from 2 up draws its number of copies, most often none.`,
    copies: ({ part, copies, probability }) =>
      `The part ${part} gets ${counted(copies, "copy", "copies")}, which had the chance ${percent(probability)}.`,
    overshoot: ({ rest, part, copies }) =>
      `The part ${part} gets ${counted(copies, "copy", "copies")}, but there is room for only ${counted(rest, "more cell", "more cells")}. Start over.`,
    fillWithOnes: ({ rest, probability, accepted }) =>
      rest === 0
        ? "Nothing is missing, so it is accepted."
        : `${counted(rest, "cell is", "cells are")} missing. Filling up with 1s is allowed with the chance ${percent(probability)}: ${accepted ? "it is." : "not this time. Start over."}`,
    addLength: ({ length }) => `A part ${length} goes on top, so that it is the largest.`,
    conjugate: () => "A flip turns the largest part into the number of parts.",
    insert: ({ value, row }) =>
      row === 0
        ? `The shuffle brings ${value}. Nothing in the top row is larger, so it joins the end.`
        : `The shuffle brings ${value}. It bumps the next larger number down a row, and so on, until row ${row + 1} grows.`,
    entry: ({ rest, entry }, { weight, total }) =>
      total === 1n
        ? `There is only one way to go on: ${entry}.`
        : `There are ${whole(total)} ways to share out the remaining ${rest}, and ${counted(weight, "begins", "begin")} with ${entry}. That entry is chosen.`,
    blindEntry: ({ rest, entry, fits }) =>
      fits
        ? `It draws ${entry} from the one-entry law, whatever came before.`
        : `It draws ${entry}, but the rest is only ${rest}, so it draws again.`,
    lastEntry: ({ entry, fits }) =>
      `The last entry takes the rest, ${entry}.${fits ? "" : " That is too large. Start over."}`,
    placeBar: ({ place }, { total }) =>
      `A bar goes to place ${place + 1}, one of ${counted(total, "free place", "free places")}.`,
    readBars: ({ fits }) =>
      `The cells between the bars are the entries. ${fits ? "All are within the bound." : "One is too large. Start over."}`,
  },
  {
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
      `Die ${part} kommt ${copies}-mal vor. Die Wahrscheinlichkeit dafür war ${percent(probability)}.`,
    overshoot: ({ rest, part, copies }) =>
      `Die ${part} käme ${copies}-mal vor, aber es ist nur noch Platz für ${rest} Kästchen. Von vorn!`,
    fillWithOnes: ({ rest, probability, accepted }) =>
      rest === 0
        ? "Es fehlt nichts, der Versuch wird angenommen."
        : `${counted(rest, "Kästchen fehlt", "Kästchen fehlen")}. Mit Einsen auffüllen ist mit der Wahrscheinlichkeit ${percent(probability)} erlaubt: ${accepted ? "Es klappt." : "diesmal nicht. Von vorn!"}`,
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
        ? `Aus der Verteilung eines einzelnen Eintrags kommt die ${entry} – egal, was vorher war.`
        : `Es kommt die ${entry}, aber der Rest ist nur ${rest}. Also wird neu gezogen.`,
    lastEntry: ({ entry, fits }) =>
      `Der letzte Eintrag bekommt den Rest, ${entry}.${fits ? "" : " Das ist zu viel. Von vorn!"}`,
    placeBar: ({ place }, { total }) =>
      `Ein Strich kommt auf Platz ${place + 1}; zur Wahl ${total === 1n ? "stand nur dieser" : `standen ${total} Plätze`}.`,
    readBars: ({ fits }) =>
      `Die Kästchen zwischen den Strichen sind die Einträge. ${fits ? "Alle halten die Schranke ein." : "Einer ist zu groß. Von vorn!"}`,
  },
);

function oddsOf(choice: TraceChoice | null): Odds {
  return { weight: choice?.options[choice.chosen]?.weight ?? 1n, total: choice?.total ?? 1n };
}

export function actionCaption({ action, choice }: TraceStep): string {
  const caption = captions()[action.kind] as (action: TraceAction, odds: Odds) => string;
  return caption(action, oddsOf(choice));
}
