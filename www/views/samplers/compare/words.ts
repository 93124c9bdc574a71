import { catalogue } from "../../../words/catalogue";
import { counted, roughly } from "../../../words/format";

const amount = (count: bigint, one: string, many: string): string =>
  count < 10n ** 9n ? counted(count, one, many) : `${roughly(count)} ${many}`;

export const words = catalogue(
  {
    draw: "Draw",
    endless: "Until stopped",
    clear: "Clear the draws",
    table: "The samplers side by side",
    frequencies: "How often each sampler drew each outcome",
    setSize: (count: bigint, tuples: boolean) =>
      tuples ? amount(count, "tuple", "tuples") : amount(count, "partition", "partitions"),
    watch: "Watch one draw",
    hopeless: (attempts: string) => `Hopeless: expect ${attempts} attempts for one draw.`,
    insist: "Try anyway",
    sampler: "Sampler",
    draws: "Draws",
    restarts: "Restarts",
    acceptance: "Success per attempt",
    oneIn: (attempts: string) => `1 in ${attempts}`,
    speed: "Draws a second",
    totalVariation: "Total variation",
    againstUniform: "χ² against uniform",
    againstLaw: "χ² against its law",
    degrees: (count: number) => counted(count, "degree of freedom", "degrees of freedom"),
    sortBy: "Count the draws by",
    measures: {
      outcome: "Outcome",
      largestPart: "Largest part",
      length: "Length",
      firstEntry: "First entry",
      lastEntry: "Last entry",
    },
    notKept: (measure: string) => `The draws cannot be counted by “${measure}” here.`,
    uniformOutline: "the exact uniform law (each row has its own scale)",
    histogramsLabel: (measure: string) => `${measure}: a histogram for each sampler.`,
    convergence: "Who closes in on uniform?",
    convergenceLabel: "The distance from uniform as the draws add up, on logarithmic axes.",
    distance: "Distance from uniform (total variation)",
    chance: "chance alone",
    quoted: (name: string) => `“${name}”`,
    swipe: "Swipe sideways to see every sampler →",
    algorithms: (numbers: string) => `Algorithms ${numbers}`,
    noDraws: "No draws yet.",
    findings: {
      biased: (names: string, many: boolean, basis?: string) =>
        `${names} ${many ? "are" : "is"} biased (${basis}): chance all but never gives such differences.`,
      suspicious: (names: string, many: boolean, basis?: string) =>
        `${names} ${many ? "look" : "looks"} suspicious (${basis}). So does a fair sampler now and then, if you keep looking: draw more to find out.`,
      measuresFit: (names: string, many: boolean, basis?: string) =>
        `${names} ${many ? "show" : "shows"} no bias so far (${basis}). Whole outcomes were not tested, and could hide one.`,
      untestable: (names: string, _many: boolean) =>
        `${names} cannot be tested here: the outcomes are too many to list, and the measures kept do not tell them apart.`,
      consistent: (names: string, many: boolean) =>
        `${names} ${many ? "are" : "is"} consistent with uniform so far.`,
      tooFew: (names: string, many: boolean) =>
        `${names} ${many ? "need" : "needs"} more draws before a test can tell.`,
    },
    csv: { uniform: "Uniform law", count: "count", frequency: "frequency", law: "exact law" },
  },
  {
    draw: "Ziehen",
    endless: "Ohne Ende",
    clear: "Ziehungen löschen",
    table: "Die Verfahren im Vergleich",
    frequencies: "Wie oft jedes Verfahren jedes Ergebnis gezogen hat",
    setSize: (count, tuples) =>
      tuples ? amount(count, "Tupel", "Tupel") : amount(count, "Partition", "Partitionen"),
    watch: "Eine Ziehung beobachten",
    hopeless: (attempts) => `Aussichtslos: im Mittel ${attempts} Versuche je Ziehung.`,
    insist: "Trotzdem starten",
    sampler: "Verfahren",
    draws: "Ziehungen",
    restarts: "Neustarts",
    acceptance: "Erfolg je Versuch",
    oneIn: (attempts) => `1 von ${attempts}`,
    speed: "Ziehungen je Sekunde",
    totalVariation: "Totalvariationsabstand",
    againstUniform: "χ² zur Gleichverteilung",
    againstLaw: "χ² zur eigenen Vert.",
    degrees: (count) => counted(count, "Freiheitsgrad", "Freiheitsgrade"),
    sortBy: "Ziehungen zählen nach",
    measures: {
      outcome: "Ergebnis",
      largestPart: "Größter Teil",
      length: "Länge",
      firstEntry: "Erster Eintrag",
      lastEntry: "Letzter Eintrag",
    },
    notKept: (measure) => `Nach „${measure}“ lassen sich die Ziehungen hier nicht zählen.`,
    uniformOutline: "exakt bei Gleichverteilung (jede Zeile hat ihren eigenen Maßstab)",
    histogramsLabel: (measure) => `${measure}: ein Histogramm für jedes Verfahren.`,
    convergence: "Wer kommt dem Ziel näher?",
    convergenceLabel: "Der Abstand zur Gleichverteilung im Lauf der Ziehungen, logarithmisch.",
    distance: "Abstand zur Gleichverteilung",
    chance: "reiner Zufall",
    quoted: (name) => `„${name}“`,
    swipe: "Wische zur Seite, um alle Verfahren zu sehen →",
    algorithms: (numbers) => `Die Algorithmen ${numbers}`,
    noDraws: "Noch keine Ziehungen.",
    findings: {
      biased: (names, many, basis) =>
        `${names} ${many ? "sind" : "ist"} verzerrt (${basis}): Durch Zufall geschieht das so gut wie nie.`,
      suspicious: (names, many, basis) =>
        `${names} ${many ? "wirken" : "wirkt"} verdächtig (${basis}). Wenn du oft hinsiehst, passiert das ab und zu auch einem fairen Verfahren: Zieh weiter, um es herauszufinden.`,
      measuresFit: (names, many, basis) =>
        `${names} ${many ? "zeigen" : "zeigt"} bisher keine Verzerrung (${basis}). Ganze Ergebnisse wurden nicht geprüft; dort könnte eine stecken.`,
      untestable: (names, many) =>
        `${names} ${many ? "lassen" : "lässt"} sich hier nicht testen: Es gibt zu viele Ergebnisse für eine Liste, und die erfassten Merkmale unterscheiden sie nicht.`,
      consistent: (names, many) =>
        `${names} ${many ? "passen" : "passt"} bisher zur Gleichverteilung.`,
      tooFew: (names, many) =>
        `${names} ${many ? "brauchen" : "braucht"} mehr Ziehungen, bevor ein Test etwas sagen kann.`,
    },
    csv: {
      uniform: "Gleichverteilung",
      count: "Anzahl",
      frequency: "relative Häufigkeit",
      law: "exakte Verteilung",
    },
  },
);
