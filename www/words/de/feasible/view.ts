import type en from "../../en/feasible/view";
import { counted, whole } from "../../format";

export default {
  tabs: {
    decode: "X deuten",
    race: "Wettlauf",
    curves: "Stichproben",
    data: "Eigene Daten",
  },
  page: {
    question: "Wie verteilt man eine Summe zufällig?",
    intro:
      "Alle Zerlegungen einer Summe $n$ in genau $k$ Teile bilden die [[feasible|zulässige Menge]]. So ziehst du [[fair|fair]] daraus: Nummeriere sie, wähle zufällig eine Nummer $X$ und finde Teil für Teil heraus, für welche Partition sie steht.",
    why: [
      "Das ist die Methode von Kenneth J. Locey; er schreibt $Q$ für $n$ und $N$ für $k$. $P(n,k,m)$ zähle die Partitionen von $n$ in $k$ Teile, von denen keiner größer als $m$ ist. Reihe alle nach ihrem ersten Teil auf. Der erste Teil von Nummer $X$ ist dann das kleinste $m$ mit $P(n,k,m)\\ge X$. $X$ zählt ab 1: Es ist der Index in der Liste (bei derselben Regel für die Anzahl der Teile) plus 1.",
      "Zieh $P(n,k,m-1)$ von $X$ ab, $m$ von $n$ und 1 von $k$. Übrig bleibt dieselbe Frage für die anderen Teile, die höchstens $m$ sein dürfen. Jedes $X$ führt zu einer anderen Partition. Ein faires $X$ liefert also eine faire Partition, und nichts wird verworfen.",
      "Um diese Anzahlen zu finden, sortiere nach der Zahl $i$ der Teile, die gleich $m$ sind, und nimm diese weg: $$P(n,k,m)=\\sum_{i=0}^{k}P(n-im,\\,k-i,\\,m-1)$$ Bei $m=0$ bleibt nur die leere Partition: $P(0,\\,0,\\,0)=1$, alle anderen sind 0.",
      "**Seine Abkürzung.** Nach einem ersten Teil $m$ ist der nächste höchstens $n-m-(k-2)$, denn jeder weitere braucht 1. Für $m\\ge(n-k+2)/2$ ist das nicht mehr als $m$, und die Schranke kann entfallen: $P(n-m,\\,k-1)$ Partitionen beginnen mit $m$. Mit Nullen schreiben wir $P_0$, und die Bedingung lautet $m\\ge n/2$.",
      "**Ziehen und verwerfen** ist genauso fair: Zieh irgendeine Partition von $n$ und behalte sie, wenn sie $k$ Teile hat. Liegt $k$ aber weit von der üblichen Anzahl der Teile entfernt, bleibt kaum eine übrig.",
      "Um ein Verfahren zu prüfen, misst man jede Ziehung und vergleicht die Kurven vieler Stichproben mit der Kurve der ganzen Menge. Locey legt 100 Stichproben zu 500 darüber, und 50 neben 50 aus Ziehen und Verwerfen. Die **Gleichmäßigkeit** ist $1-\\frac2\\pi\\arctan V$, wobei $V$ die Varianz der Logarithmen der Teile ist. Für die **Schiefe** ziehst du von jedem Teil den Mittelwert ab, behältst das Vorzeichen und teilst durch die Standardabweichung; dann mittelst du die dritten Potenzen.",
    ],
    misprints: [
      "Auf manchen Arbeitsblättern endet die Summe für $P(n,k,m)$ bei $i=k-1$. Sie muss bis $k$ laufen, sonst geht die Zerlegung in $k$ gleiche Teile verloren: Bei 30 in 6 Teile fehlte $5+5+5+5+5+5$.",
    ],
    tryThis: [
      "Wie viele Zerlegungen von 18 in 5 Teile beginnen mit 9? Lies es an der ersten Linie ab und schreib sie dann auf.",
      "Welche Partition hat $X=1$? Welche hat das größte $X$?",
      "Starte Wettläufe mit $n=100$. Bei welchem $k$ wird am wenigsten verworfen? Warum gerade dort?",
      "Sieh dir die Kurven für 300 in 10 Teile an, dann in 100. Ist eine gleichmäßige Aufteilung irgendwo typisch?",
    ],
  },
  zeros: "Nullen erlauben",
  withZeros: "Mit Nullen:",
  examples: "Beispiele",
  into: (total, parts) => `${whole(total)} in ${counted(parts, "Teil", "Teile")}`,
  capped: (most) => `, keiner über ${whole(most)}`,
  drawX: "X ziehen",
  range: (count) => `X läuft von 1 bis ${count}.`,
  predict: (x) => `Der Pfeil zeigt auf ${x}. Wie groß ist der erste Teil, und was kann folgen?`,
  noSuchX: "Keine Partition hat diese Nummer.",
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
  counting: "Zeigen, wie gezählt wird",
  copiesOf: (copies, orMore, part) =>
    `${orMore ? "≥ " : ""}${whole(copies)}-mal die ${whole(part)}`,
  predictCopies: (part, zeros) =>
    `Nimm jede Zeile mit ${whole(part)} Kästchen weg. Auf wie viele Arten passt der Rest in den Rahmen${zeros ? "" : ", ohne leere Zeile"}?`,
  shortcut: (condition, part, ways) =>
    `Abkürzung: ${condition}, also kann kein späterer Teil über ${whole(part)} liegen. Fortsetzungen: ${ways}.`,
  noShortcut: (condition, part, ways, right) =>
    `Keine Abkürzung: ${condition}. Unter den ${ways} Fortsetzungen gibt es nur ${right} ohne Teil über ${whole(part)}.`,
  size: "Anzahl $P(n,k)$",
  sizeWithZeros: "Anzahl $P(n+k,k)$",
  start: "Start",
  lanes: (direct, discarding) => [
    `**${direct}** ist Loceys Methode: Jedes $X$ ist ein Treffer.`,
    `**${discarding}** nimmt irgendeine Partition von $n$, bis eine $k$ Teile hat.`,
  ],
  raceRules: (goal, time) =>
    `Wer hat zuerst ${whole(goal)} Ziehungen, in höchstens ${time}? Jedes Kästchen ist einer der ersten Versuche; farbig heißt behalten.`,
  keptOf: (draws, goal) => `${whole(draws)} von ${whole(goal)} Ziehungen`,
  opening: (kept, tried) =>
    `Die ersten ${whole(tried)} Versuche, je ein Kästchen: ${whole(kept)} behalten.`,
  discarded: (count, time) => `${whole(count)} verworfen · ${time}`,
  expected: "Dafür erwartete Versuche je Ziehung",
  years: (amount) => `${amount} Jahre`,
  forEver: "länger, als sich hier ausdrücken lässt",
  gaveUp: (draws, time) =>
    `Als die Zeit um war, hatte Ziehen und Verwerfen ${whole(draws)} behalten. Nötige Zeit bis ins Ziel, bei diesem Tempo: ${time}.`,
  bothDone: (wasted) =>
    `Beide sind fair, beide sind im Ziel. Ziehen und Verwerfen hat dabei ${counted(wasted, "Partition", "Partitionen")} verworfen. Probier auch ein größeres n.`,
  drawAgain: "Neu ziehen",
  samples: "Stichproben",
  checks: "Loceys Proben",
  wholeCheck: (samples) => `${samples} über der ganzen Menge`,
  pairedCheck: (samples) => `${samples} neben ${samples} durch Verwerfen`,
  noWholeSet:
    "Diese Menge ist zu groß zum Auflisten. Die Stichproben lassen sich nur untereinander vergleichen.",
  hopeless: (attempts) =>
    `Ziehen und Verwerfen schafft hier nicht so viele Ziehungen${attempts ? `: Jede braucht etwa ${attempts} Versuche` : ""}. Probier ein kleineres n.`,
  samplesOf: (count) => `${counted(count, "Stichprobe", "Stichproben")} zu 500`,
  sample: (number) => `Stichprobe ${number}`,
  wholeSet: "Die ganze Menge",
  chart: "Schaubild",
  measures: { evenness: "Gleichmäßigkeit", skewness: "Schiefe", median: "Median" },
  meanings: {
    evenness:
      "Die Gleichmäßigkeit ist 1 bei lauter gleichen Teilen, nahe 0 bei ganz verschiedenen.",
    skewness: "Die Schiefe liegt über 0, wenn wenige große Teile viele kleine überragen.",
    median:
      "Der Median ist der mittlere Teil der Größe nach, oder das Mittel der beiden mittleren.",
  },
  densityOf: (measure, peak) => `${measure}: Dichtekurven mit dem Gipfel bei etwa ${peak}.`,
  listed: (count) =>
    `Für den grauen Hügel wurde die ganze Menge aufgelistet, insgesamt ${count}. Die Kurven eines fairen Verfahrens schwanken um ihn herum.`,
  notListed: (count) =>
    `Mit ${count} Elementen ist diese Menge zu groß zum Auflisten. Die Stichproben stimmen trotzdem überein und zeigen so ihre Form.`,
  byOther: (sampler) =>
    `Die Tabellen für Loceys Methode wären hier zu groß. Deshalb zieht „${sampler}“, das ebenfalls fair ist.`,
  noZeros: "Nullen lässt sie weg, weil 0 keinen Logarithmus hat.",
  download: "500 Ziehungen als CSV",
  draw: "Ziehung",
  part: (rank) => `Teil ${rank}`,
} satisfies typeof en;
