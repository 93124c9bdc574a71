import type en from "../../en/bijections/captions";
import { round, sum, written } from "../../en/bijections/captions";
import { counted, shortened } from "../../format";

const teile = (count: number): string => counted(count, "Teil", "Teile");

export default {
  start: (_, kind) =>
    kind === "partition"
      ? "Spiele ab, oder ändere das Diagramm durch Tippen oder Klicken."
      : "Jede Zeile ist ein Teil, und hier zählt die Reihenfolge. Spiele ab.",

  markEdges: ({ largest, length }) =>
    `Die erste Zeile hat ${largest} Kästchen: der größte Teil. Die erste Spalte hat ${length}: die Anzahl der Teile.`,
  turn: ({ largest, length }) =>
    `Das Diagramm wird an der Diagonale gespiegelt. Jetzt ist der größte Teil ${largest} und die Anzahl der Teile ${length}.`,

  findEqual: ({ d, small }) =>
    `Suche je ${d} gleiche Zeilen: ${round(d, small, (pieces) => pieces)}.`,
  merge: ({ d, small }) =>
    `Lege sie aneinander: ${round(d, small, (pieces, whole) => `${pieces} → ${whole}`)}.`,
  findDivisible: ({ d, small }) =>
    `Suche ${d === 2 ? "gerade" : `durch ${d} teilbare`} Zeilen: ${round(d, small, (_, whole) => `${whole}`)}.`,
  split: ({ d, small }) =>
    `Zerlege jede in ${d} gleiche Zeilen: ${round(d, small, (pieces, whole) => `${whole} → ${pieces}`)}.`,
  sort: ({ parts }) => `Sortiere die Zeilen: ${sum(parts)}.`,
  nothingToMerge: ({ d }) => `Keine ${d === 2 ? "zwei" : d} Zeilen sind gleich: fertig.`,
  nothingToSplit: ({ d }) =>
    d === 2 ? "Alle Zeilen sind ungerade: fertig." : `Keine Zeile ist durch ${d} teilbar: fertig.`,

  centre: ({ parts }) =>
    `Jede Zeile von ${sum(parts)} ist ungerade und hat daher eine Mitte. Zentriere die Zeilen.`,
  alignLeft: ({ parts }) =>
    `Jede Zeile ist zentriert, also ungerade. Schiebe sie nach links: ${sum(parts)}.`,
  markHook: ({ number, across, down, leftward }) =>
    `Haken ${number}: eine Ecke, ${across} Kästchen ${leftward ? "links" : "rechts"} davon und ${down} darunter.`,
  straightenHook: ({ number, length }) =>
    `Gerade gebogen ist Haken ${number} eine Zeile der Länge ${length}.`,
  markRow: ({ number, length }) => `Zeile ${number} hat ${length} Kästchen.`,
  bendRow: ({ number, across, down, leftward }) =>
    `Sie knickt zu Haken ${number}: eine Ecke, ${across} Kästchen ${leftward ? "links" : "rechts"} davon und ${down} darunter.`,
  gather: ({ parts }) => `Zusammen ergibt das ${sum(parts)}.`,

  endsInOne: ({ k }) => `Es gibt ${teile(k)}, und der letzte ist 1.`,
  dropLastOne: ({ n, k }) =>
    `Lass ihn weg. Das ergibt ${teile(k - 1)} mit Summe ${n} − 1 = ${n - 1}.`,
  endsAboveOne: ({ k, smallest }) =>
    `Der letzte Teil ist ${smallest}, nicht 1. Jede Zeile kann also ein Kästchen abgeben: eine Spalte der Länge ${k}.`,
  dropColumn: ({ n, k }) =>
    `Lass diese Spalte weg. Das ergibt weiterhin ${teile(k)}, mit Summe ${n} − ${k} = ${n - k}.`,
  appendOne: ({ n, k }) =>
    `Ein Teil fehlt, also hänge eine 1 an. Das ergibt ${teile(k)} mit Summe ${n}.`,
  roomForColumn: ({ k }) => `Die Anzahl der Teile ist schon ${k}, also mach Platz für eine Spalte.`,
  addColumn: ({ n, k }) =>
    `Jede Zeile bekommt ein Kästchen. Das ergibt ${teile(k)} mit Summe ${n - k} + ${k} = ${n}.`,

  largestOnce: ({ k }) => `Der größte Teil, ${k}, kommt nur einmal vor.`,
  shortenLargest: ({ n, k }) =>
    `Kürze ihn um 1. Die Summe ist jetzt ${n} − 1 = ${n - 1}, der größte Teil ${k - 1}.`,
  largestAgain: ({ k, copies }) => `Der größte Teil, ${k}, kommt ${copies}-mal vor.`,
  dropLargest: ({ n, k }) =>
    `Lass einen davon weg. Die Summe ist jetzt ${n} − ${k} = ${n - k}, der größte Teil weiterhin ${k}.`,
  lengthenLargest: ({ n, k }) =>
    `Der größte Teil ist nur ${k - 1}, also verlängere ihn. Die Summe ist jetzt ${n}, der größte Teil ${k}.`,
  roomForRow: ({ k }) => `Der größte Teil ist schon ${k}, also mach Platz für eine weitere Zeile.`,
  addLargest: ({ n, k }) =>
    `Füge eine Zeile der Länge ${k} hinzu. Die Summe ist jetzt ${n - k} + ${k} = ${n}.`,

  addOne: ({ n }) => `Hänge eine 1 an. Aus einer Partition von ${n - 1} wird eine von ${n}.`,
  findOne: () => "Der letzte Teil ist 1.",
  removeOne: ({ n }) => `Nimm ihn weg. Aus einer Partition von ${n} wird eine von ${n - 1}.`,

  findSmallest: ({ k }) => `Es gibt keine 1. Der kleinste Teil ist ${k}, also ${k - 2} + 2.`,
  dropTwo: ({ n, k }) =>
    `Nimm ihm 2 Kästchen weg. Die Zeile hat noch ${k - 2}, das ganze Diagramm ${n - 2}.`,
  crumble: ({ ones }) =>
    ones === 0
      ? "Von der Zeile ist nichts übrig, also entstehen keine Einsen."
      : `Der Rest der Zeile zerfällt in ${counted(ones, "Eins", "Einsen")}.`,
  countOnes: ({ ones }) =>
    `Zähle die Einsen: ${ones}. Der kleinste Teil war also ${ones} + 2 = ${ones + 2}.`,
  joinOnes: ({ ones }) => `Füge die ${ones} Einsen zu einer Zeile zusammen.`,
  addTwo: ({ n, k }) =>
    `Füge 2 Kästchen hinzu. Der kleinste Teil ist wieder ${k} und die Summe ${n}.`,

  lineUp: ({ n }) =>
    `Stell die Zeilen in eine Reihe: ${counted(n, "Eins", "Einsen")} mit ${counted(n - 1, "Lücke", "Lücken")} dazwischen.`,
  writePluses: ({ signs }) =>
    `In jede Lücke innerhalb eines Teils kommt ein Plus: ${written(signs, 0)} Pluszeichen.`,
  writeCommas: ({ signs }) =>
    `In jede Lücke zwischen zwei Teilen kommt ein Komma: ${counted(written(signs, 1), "Komma", "Kommas")}.`,
  readSigns: () =>
    "In jeder Lücke steht Plus oder Komma. Wähle ein Zeichen, um es zu ändern, und spiele dann ab.",
  cutAtCommas: ({ signs }) =>
    `Zerschneide die Reihe an jedem Komma: ${counted(written(signs, 1) + 1, "Stück", "Stücke")}.`,
  stackRows: ({ parts }) =>
    `Zähle jedes Stück zusammen und behalte die Reihenfolge: ${shortened(parts.join("+"), 40)}.`,

  chosenCell: ({ d, column }) =>
    `Das gewählte Kästchen ist Nummer ${column} in einer Zeile der Länge ${d}.`,
  markBlock: ({ d, k }) =>
    `Nimm seine Zeile und alle gleich langen darüber: ein Block aus ${counted(k, "Zeile", "Zeilen")} der Länge ${d}.`,
  liftBlock: ({ d, k }) => `Hebe den Block heraus: ${k} · ${d} = ${k * d} Kästchen.`,
  closeUp: ({ d, k, rest, column }) =>
    `Es bleibt eine Partition von ${rest}, daneben ein ${k}×${d}-Block, in dem Platz ${column} von ${d} gewählt ist.`,
  blockBeside: ({ d, k, rest, column }) =>
    `Eine Partition von ${rest}, daneben ein ${k}×${d}-Block, in dem Platz ${column} von ${d} gewählt ist.`,
  roomForBlock: ({ d }) => `Der Block gehört direkt unter die Zeilen, die länger sind als ${d}.`,
  insertBlock: ({ n, cell }) =>
    `Das ergibt eine Partition von ${n}, in der Kästchen ${cell} gewählt ist.`,
} satisfies typeof en;
