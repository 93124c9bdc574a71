import type en from "../../en/feasible/view";
import { counted, whole } from "../../format";

export default {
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
} satisfies typeof en;
