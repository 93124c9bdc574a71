import { catalogue, language } from "../../words/catalogue";
import { counted, roughly, whole } from "../../words/format";

const UNITS = [
  ["year", 31_557_600_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000],
] as const;

/** A time in the largest unit that it fills twice. */
export function duration(milliseconds: number): string {
  const [unit, length] = UNITS.find(([, each]) => milliseconds >= 2 * each) ?? ["millisecond", 1];
  const amount = milliseconds / length;
  if (amount >= 1e9) return words().years(roughly(amount, 2));
  const unitDisplay = unit === "millisecond" ? "short" : "long";
  return new Intl.NumberFormat(language.value, {
    style: "unit",
    unit,
    unitDisplay,
    maximumSignificantDigits: 2,
  }).format(amount);
}

export const words = catalogue(
  {
    name: "Feasible sets",
    tabs: {
      decode: "Decode X",
      race: "Race",
      curves: "Samples",
      data: "Your own data",
    },
    page: {
      question: "How can a total be shared out at random?",
      intro:
        "All ways to split a total $Q$ into exactly $N$ parts make up the **feasible set**. To draw one fairly, number them, pick a number $X$ at random, and work out which partition it stands for, one part at a time.",
      why: [
        "This is Kenneth J. Locey’s method. Let $P(Q,N,K)$ count the partitions of $Q$ into $N$ parts with no part above $K$. Line them all up by their first part. Then the first part of number $X$ is the least $K$ with $P(Q,N,K)\\ge X$. $X$ counts from 1: it is the index in the List view, under the same rule on the number of parts, plus 1.",
        "Subtract $P(Q,N,K-1)$ from $X$, $K$ from $Q$ and 1 from $N$. What is left is the same question about the other parts, none of which may exceed $K$. Every $X$ leads to a different partition, so a fair $X$ gives a fair partition, and nothing is thrown away.",
        "To find these counts, sort by the number $i$ of parts that equal $K$, and take those away: $$P(Q,N,K)=\\sum_{i=0}^{N}P(Q-iK,\\,N-i,\\,K-1)$$ At $K=0$ only the empty partition is left: $P(0,\\,0,\\,0)=1$, and all others are 0.",
        "**Draw and discard** is just as fair: draw any partition of $Q$ and keep it if it has $N$ parts. But when $N$ is far from the usual number of parts, hardly any are kept.",
        "To check a sampler, measure each draw and compare the curves of many samples with the curve of the whole set. **Evenness** is $1-\\frac2\\pi\\arctan V$, where $V$ is the variance of the logarithms of the parts. For the **skewness**, subtract the mean from each part, keeping the sign, and divide by the standard deviation; then average the cubes.",
      ],
      misprints: [
        "In some handouts the sum for $P(Q,N,K)$ stops at $i=N-1$. It must go up to $N$, or the partition into $N$ equal parts is lost: 30 into 6 parts would miss $5+5+5+5+5+5$.",
      ],
      tryThis: [
        "For 18 into 5 parts, how many partitions begin with 9? Read it off the first line, then write them down.",
        "Which partition has $X=1$? Which has the largest $X$?",
        "Race with $Q=100$. For which $N$ does draw and discard waste least? Why there?",
        "Look at the curves for 300 into 10 parts, then into 100. Is an even split typical of either?",
      ],
    },
    zeros: "Allow zeros",
    examples: "Examples",
    into: (total: number, parts: number) =>
      `${whole(total)} into ${counted(parts, "part", "parts")}`,
    capped: (most: number) => `, none above ${whole(most)}`,
    nothing: "nothing",
    drawX: "Draw X",
    range: (count: string) => `X runs from 1 to ${count}.`,
    xOf: (x: string, count: string) => `${x} of ${count}`,
    stretch: (part: string, first: string, last: string) =>
      `Part ${part}: X from ${first} to ${last}`,
    picture: "Number lines, each split by the size of the next part.",
    falls: (x: string, part: number, isFirst: boolean) =>
      `${x} lies where the ${isFirst ? "first" : "next"} part is ${whole(part)}.`,
    subtract: (before: string, x: string) =>
      `Take off the ${before} before that stretch: X becomes ${x}.`,
    stays: "That stretch comes first, so X stays as it is.",
    forced: (part: number) => `Only one way is left: the next part is ${whole(part)}.`,
    decoded: (x: string, sum: string) =>
      `${x} stands for ${sum}. Each line zooms in on the marked stretch above it.`,
    size: "Ways, $P(Q,N)$",
    sizeWithZeros: "Ways, $P(Q+N,N)$",
    found: "Found",
    left: "Still to split",
    raceAgain: "Race again",
    lanes: {
      unrank: "Locey’s method: every X is a hit.",
      reject: "Any partition of Q, until it has N parts.",
    },
    raceRules: (goal: number, time: string) =>
      `Who is first to ${whole(goal)} draws? The race ends after ${time}.`,
    keptOf: (draws: number, goal: number) => `${whole(draws)} of ${whole(goal)} draws`,
    kept: "Kept",
    opening: (kept: number, tried: number) =>
      `The first ${whole(tried)} attempts, a square each: ${whole(kept)} kept.`,
    discarded: "Thrown away",
    expected: "Expected attempts per draw",
    time: "Time",
    years: (amount: string) => `${amount} years`,
    forEver: "longer than any number here can say",
    gaveUp: (draws: number, time: string) =>
      `When time ran out, draw and discard had kept ${whole(draws)}. Time it would need to finish, at this pace: ${time}.`,
    bothDone: (wasted: number) =>
      `Both are fair, and both finished. Draw and discard threw away ${counted(wasted, "partition", "partitions")} on the way. Try the larger examples too.`,
    drawAgain: "Draw again",
    samples: "Samples",
    samplesOf: (count: number) => `${counted(count, "sample", "samples")} of 500`,
    sample: (number: number) => `Sample ${number}`,
    wholeSet: "The whole set",
    discarding: "500 by draw and discard",
    measures: { evenness: "Evenness", skewness: "Skewness", median: "Median part" },
    meanings: {
      evenness: "1 if all parts are equal; near 0 if they differ wildly.",
      skewness: "Above 0 if a few large parts tower over many small ones.",
      median: "The middle part by size, or the mean of the middle two.",
    },
    densityOf: (measure: string, peak: string) =>
      `${measure}: density curves with their peak near ${peak}.`,
    listed: (count: string) =>
      `The grey hills come from listing the whole set, ${count} in all. A fair sampler’s curves wobble around them.`,
    notListed: (count: string) =>
      `With ${count} members, this set is too large to list. The samples still agree with each other, and so show its shape.`,
    byBoltzmann:
      "The tables for Locey’s method would be too large here, so these draws come from divide and conquer, which is fair too.",
    zerosInStatistics: "Evenness leaves zeros out, because 0 has no logarithm.",
    download: "Download 500 draws as CSV",
    draw: "Draw",
    part: (rank: number) => `Part ${rank}`,
  },
  {
    name: "Zulässige Mengen",
    tabs: {
      decode: "X entschlüsseln",
      race: "Wettlauf",
      curves: "Stichproben",
      data: "Eigene Daten",
    },
    page: {
      question: "Wie verteilt man eine Summe zufällig?",
      intro:
        "Alle Zerlegungen einer Summe $Q$ in genau $N$ Teile bilden die **zulässige Menge**. So ziehst du fair daraus: Nummeriere sie, wähle zufällig eine Nummer $X$ und finde Teil für Teil heraus, für welche Partition sie steht.",
      why: [
        "Das ist die Methode von Kenneth J. Locey. $P(Q,N,K)$ zähle die Partitionen von $Q$ in $N$ Teile, von denen keiner größer als $K$ ist. Reihe alle nach ihrem ersten Teil auf. Der erste Teil von Nummer $X$ ist dann das kleinste $K$ mit $P(Q,N,K)\\ge X$. $X$ zählt ab 1: Es ist der Index in der Liste (bei derselben Regel für die Anzahl der Teile) plus 1.",
        "Zieh $P(Q,N,K-1)$ von $X$ ab, $K$ von $Q$ und 1 von $N$. Übrig bleibt dieselbe Frage für die anderen Teile, die höchstens $K$ sein dürfen. Jedes $X$ führt zu einer anderen Partition. Ein faires $X$ liefert also eine faire Partition, und nichts wird verworfen.",
        "Um diese Anzahlen zu finden, sortiere nach der Zahl $i$ der Teile, die gleich $K$ sind, und nimm diese weg: $$P(Q,N,K)=\\sum_{i=0}^{N}P(Q-iK,\\,N-i,\\,K-1)$$ Bei $K=0$ bleibt nur die leere Partition: $P(0,\\,0,\\,0)=1$, alle anderen sind 0.",
        "**Ziehen und verwerfen** ist genauso fair: Zieh irgendeine Partition von $Q$ und behalte sie, wenn sie $N$ Teile hat. Liegt $N$ aber weit von der üblichen Anzahl der Teile entfernt, bleibt kaum eine übrig.",
        "Um ein Verfahren zu prüfen, misst man jede Ziehung und vergleicht die Kurven vieler Stichproben mit der Kurve der ganzen Menge. Die **Gleichmäßigkeit** ist $1-\\frac2\\pi\\arctan V$, wobei $V$ die Varianz der Logarithmen der Teile ist. Für die **Schiefe** ziehst du von jedem Teil den Mittelwert ab, behältst das Vorzeichen und teilst durch die Standardabweichung; dann mittelst du die dritten Potenzen.",
      ],
      misprints: [
        "Auf manchen Arbeitsblättern endet die Summe für $P(Q,N,K)$ bei $i=N-1$. Sie muss bis $N$ laufen, sonst geht die Zerlegung in $N$ gleiche Teile verloren: Bei 30 in 6 Teile fehlte $5+5+5+5+5+5$.",
      ],
      tryThis: [
        "Wie viele Zerlegungen von 18 in 5 Teile beginnen mit 9? Lies es an der ersten Linie ab und schreib sie dann auf.",
        "Welche Partition hat $X=1$? Welche hat das größte $X$?",
        "Starte Wettläufe mit $Q=100$. Bei welchem $N$ wird am wenigsten verworfen? Warum gerade dort?",
        "Sieh dir die Kurven für 300 in 10 Teile an, dann in 100. Ist eine gleichmäßige Aufteilung irgendwo typisch?",
      ],
    },
    zeros: "Nullen erlauben",
    examples: "Beispiele",
    into: (total, parts) => `${whole(total)} in ${counted(parts, "Teil", "Teile")}`,
    capped: (most) => `, keiner über ${whole(most)}`,
    nothing: "nichts",
    drawX: "X ziehen",
    range: (count) => `X läuft von 1 bis ${count}.`,
    xOf: (x, count) => `${x} von ${count}`,
    stretch: (part, first, last) => `Teil ${part}: X von ${first} bis ${last}`,
    picture: "Zahlenstrahlen, jeweils nach der Größe des nächsten Teils unterteilt.",
    falls: (x, part, isFirst) =>
      `${x} liegt dort, wo der ${isFirst ? "erste" : "nächste"} Teil ${whole(part)} ist.`,
    subtract: (before, x) => `Zieh die ${before} vor diesem Abschnitt ab: X wird ${x}.`,
    stays: "Dieser Abschnitt ist der erste, also bleibt X gleich.",
    forced: (part) => `Es bleibt nur eine Möglichkeit: Der nächste Teil ist ${whole(part)}.`,
    decoded: (x, sum) =>
      `${x} steht für ${sum}. Jede Linie vergrößert den markierten Abschnitt darüber.`,
    size: "Anzahl $P(Q,N)$",
    sizeWithZeros: "Anzahl $P(Q+N,N)$",
    found: "Gefunden",
    left: "Noch zu zerlegen",
    raceAgain: "Neuer Wettlauf",
    lanes: {
      unrank: "Loceys Methode: Jedes X ist ein Treffer.",
      reject: "Irgendeine Partition von Q, bis eine N Teile hat.",
    },
    raceRules: (goal, time) => `Wer hat zuerst ${whole(goal)} Ziehungen? Zeitlimit: ${time}.`,
    keptOf: (draws, goal) => `${whole(draws)} von ${whole(goal)} Ziehungen`,
    kept: "Behalten",
    opening: (kept, tried) =>
      `Die ersten ${whole(tried)} Versuche, je ein Kästchen: ${whole(kept)} behalten.`,
    discarded: "Verworfen",
    expected: "Erwartete Versuche je Treffer",
    time: "Zeit",
    years: (amount) => `${amount} Jahre`,
    forEver: "länger, als sich hier ausdrücken lässt",
    gaveUp: (draws, time) =>
      `Als die Zeit um war, hatte Ziehen und Verwerfen ${whole(draws)} behalten. Nötige Zeit bis ins Ziel, bei diesem Tempo: ${time}.`,
    bothDone: (wasted) =>
      `Beide sind fair, beide sind im Ziel. Ziehen und Verwerfen hat dabei ${counted(wasted, "Partition", "Partitionen")} verworfen. Probier auch die größeren Beispiele.`,
    drawAgain: "Neu ziehen",
    samples: "Stichproben",
    samplesOf: (count) => `${counted(count, "Stichprobe", "Stichproben")} zu 500`,
    sample: (number) => `Stichprobe ${number}`,
    wholeSet: "Die ganze Menge",
    discarding: "500 durch Ziehen und Verwerfen",
    measures: { evenness: "Gleichmäßigkeit", skewness: "Schiefe", median: "Median der Teile" },
    meanings: {
      evenness: "1 bei lauter gleichen Teilen, nahe 0 bei ganz verschiedenen.",
      skewness: "Über 0, wenn wenige große Teile viele kleine überragen.",
      median: "Der mittlere Teil der Größe nach, oder das Mittel der beiden mittleren.",
    },
    densityOf: (measure, peak) => `${measure}: Dichtekurven mit dem Gipfel bei etwa ${peak}.`,
    listed: (count) =>
      `Für die grauen Hügel wurde die ganze Menge aufgelistet, insgesamt ${count}. Die Kurven eines fairen Verfahrens schwanken um sie herum.`,
    notListed: (count) =>
      `Mit ${count} Elementen ist diese Menge zu groß zum Auflisten. Die Stichproben stimmen trotzdem überein und zeigen so ihre Form.`,
    byBoltzmann:
      "Die Tabellen für Loceys Methode wären hier zu groß. Deshalb zieht „Teile und herrsche“, das ebenfalls fair ist.",
    zerosInStatistics: "Die Gleichmäßigkeit lässt Nullen weg, weil 0 keinen Logarithmus hat.",
    download: "500 Ziehungen als CSV",
    draw: "Ziehung",
    part: (rank) => `Teil ${rank}`,
  },
);
