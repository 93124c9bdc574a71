// What is said of each map. Its steps are worded in captions.ts.
import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

interface MapWords {
  name: string;
  /** In one sentence. `d` is that of the families, if they have one. */
  claim: (d: number) => string;
  /** The heading of each family. `number` is their d or k. */
  families: (n: number, number: number) => [string, string];
  why: string;
  tryThis: string;
  /** What to predict, where it is only a piece of the image. */
  predict?: string;
}

const parts = (count: number): string => counted(count, "part", "parts");
const teilen = (count: number): string => counted(count, "Teil", "Teilen");

const all = catalogue<Record<string, MapWords>>(
  {
    conjugate: {
      name: "Conjugation",
      claim: () => "A number has as many partitions with $k$ parts as with largest part $k$.",
      families: (n, k) => [`${n} in ${parts(k)}`, `${n} with largest part ${whole(k)}`],
      why: "Turning a diagram about its diagonal makes the first column the first row, so the number of parts becomes the largest part. Turning it again gives the diagram back.",
      tryThis: "Find a partition of 9 that is its own partner. Which $k$ does it belong to?",
    },
    glaisher: {
      name: "Euler–Glaisher",
      claim: (d) =>
        d === 2
          ? "A number has as many partitions into odd parts as into distinct parts."
          : `A number has as many partitions with no part divisible by ${whole(d)} as with no part ${whole(d)} or more times.`,
      families: (_, d) =>
        d === 2
          ? ["Odd parts", "Distinct parts"]
          : [`No part divisible by ${whole(d)}`, `No part ${whole(d)} or more times`],
      why: "Merging stops, because it leaves fewer rows each time. Every number is an odd number times a power of 2 in just one way, so each merged row tells which odd rows it came from. In effect, the number of copies of each odd part is written in binary: 6 copies become a row of 4 copies and a row of 2. With groups of $d$, it is written in base $d$.",
      tryThis: "Merge thirteen 1s. What has the result to do with 13 in binary?",
    },
    sylvester: {
      name: "Sylvester",
      claim: () =>
        "A number has as many partitions into odd parts as into distinct parts: a second proof.",
      families: () => ["Odd parts", "Distinct parts"],
      why: "Odd rows can be centred, each on its middle cell. From one hook to the next, one arm gets exactly 1 shorter and the other gets no longer, so the hooks come out distinct. Going back, the innermost hook is straight, so the smallest row fixes it. That fixes one arm of the next hook out, and its row fixes the other: distinct rows nest in just one way.",
      tryThis:
        "Count the different sizes among the odd parts, and the runs of consecutive numbers in the result. What do you notice?",
    },
    "unfold-hooks": {
      name: "Unfolded hooks",
      claim: () =>
        "A number has as many self-conjugate partitions as partitions into distinct odd parts.",
      families: () => ["Self-conjugate", "Distinct odd parts"],
      why: "A self-conjugate diagram is its own mirror image, so each hook on the diagonal has two equal arms and a corner: an odd number of cells. Each lies inside the one before, so it is shorter. Going back, every odd row folds in the middle, and distinct ones fit inside each other.",
      tryThis: "Only one number has no self-conjugate partition. Which one?",
    },
    "triangle-length": {
      name: "The triangle, by length",
      claim: () =>
        "$P(n,k)=P(n-1,k-1)+P(n-k,k)$ for $n\\ge k\\ge1$, where $P(n,k)$ counts the partitions of $n$ into $k$ parts.",
      families: (n, k) => [
        `${n} in ${parts(k)}`,
        `${whole(n - 1)} in ${parts(k - 1)}${n < k ? "" : `, or ${n - k} in ${parts(k)}`}`,
      ],
      why: "Either the last part is 1 or it is not. If it is, drop it: $k-1$ parts remain, with sum $n-1$. If not, every row can spare a cell: $k$ parts remain, with sum $n-k$. The number of parts tells you which happened, so you can go back.",
      tryThis: "Set $n=15$ and $k=5$. How do the 30 partitions split?",
    },
    "triangle-largest": {
      name: "The triangle, by largest part",
      claim: () =>
        "$P(n,k)=P(n-1,k-1)+P(n-k,k)$ for $n\\ge k\\ge1$, where $P(n,k)$ counts the partitions of $n$ with largest part $k$.",
      families: (n, k) => [
        `${n} with largest part ${whole(k)}`,
        `${whole(n - 1)} with largest part ${whole(k - 1)}${n < k ? "" : `, or ${n - k} with largest part ${k}`}`,
      ],
      why: "Either the largest part $k$ occurs once or it occurs again. If once, shorten it: the largest part is now $k-1$ and the sum $n-1$. Otherwise drop it: the largest part is still $k$ and the sum $n-k$. This is the proof by length, seen in the mirror.",
      tryThis: "Play 4+4+3+1 here, and its conjugate 4+3+3+2 by length. Compare the two.",
    },
    "add-one": {
      name: "Adding a 1",
      claim: () =>
        "For $n\\ge1$, there are as many partitions of $n$ with at least one 1 as partitions of $n-1$, so $p(n)$ never falls.",
      families: (n) => [`Partitions of ${whole(n - 1)}`, `Partitions of ${n}`],
      why: "A 1 can be added to any partition and taken away again. This reaches exactly the partitions with at least one 1. From $n=2$ on it misses at least one, the single row, so $p(n)>p(n-1)$.",
      tryThis:
        "Count the partitions that are missed for $n=2,3,\\dots,8$. Where do they turn up in the Fibonacci bound?",
    },
    fibonacci: {
      name: "The Fibonacci bound",
      claim: () =>
        "For $n\\ge2$, at most $p(n-2)$ partitions of $n$ have no 1, so $p(n)\\le p(n-1)+p(n-2)$.",
      families: (n) => [`Partitions of ${n} with no 1`, `Partitions of ${whole(n - 2)}`],
      why: "There were no 1s before, so counting the 1s afterwards tells you what the smallest part was: two more. Hence no two partitions give the same result. Those of $n$ that do have a 1 number $p(n-1)$, so $p(n)$ grows no faster than the Fibonacci numbers: $p(n)\\le F(n+1)$.",
      tryThis:
        "What is the smallest $n$ at which something is never reached? Select it to see why.",
    },
    "plus-or-comma": {
      name: "Plus or comma",
      claim: () =>
        "For $n\\ge1$, there are $2^{n-1}$ ways to write $n$ as a sum in which the order counts.",
      families: (n) => [`Compositions of ${n}`, `Signs for ${counted(n - 1, "gap", "gaps")}`],
      why: "A sum in which the order counts is a **composition**. Write $n$ ones in a line and put a plus or a comma in each of the $n-1$ gaps: the pluses add ones up to parts, and the commas separate the parts. Each gap doubles the number of ways. Every partition is a composition, and from $n=3$ on some compositions are out of order, so $p(n)<2^{n-1}$.",
      tryThis: "How many compositions of 6 have exactly 3 parts? Think about the commas.",
    },
    "n-fold": {
      name: "Each partition n times",
      claim: () =>
        "$n\\cdot p(n)=\\sum d\\cdot p(n-jd)$ for $n\\ge1$, summed over all blocks of $j$ rows of $d$ cells.",
      families: (n) => [
        `Partitions of ${n}, with a chosen cell`,
        "A rest, and a block with a chosen cell",
      ],
      why: "A partition of $n$ has $n$ cells to choose from, which makes $n\\cdot p(n)$ choices. The chosen cell picks out a block of $j$ equal rows and one of the $d$ places in its last row; what remains is any partition of $n-jd$. So a block added with weight $d$ builds every partition exactly $n$ times. Algorithm 4 picks a block with the chance $d\\,p(n-jd)/(n\\,p(n))$, then draws the rest in the same way. If it is fair for the smaller rest, each partition gets $n$ shares of $1/(n\\,p(n))$. It is fair for 0, so by induction for every $n$.",
      tryThis: "Choose each cell of 3+3+1 in turn. Which blocks come out, and how often each?",
      predict: "Build what is left once the block is out, then press Play.",
    },
  },
  {
    conjugate: {
      name: "Konjugation",
      claim: () =>
        "Eine Zahl hat ebenso viele Partitionen mit $k$ Teilen wie mit größtem Teil $k$.",
      families: (n, k) => [`${n} in ${teilen(k)}`, `${n} mit größtem Teil ${whole(k)}`],
      why: "Spiegelt man ein Diagramm an seiner Diagonale, wird die erste Spalte zur ersten Zeile und damit die Anzahl der Teile zum größten Teil. Nochmaliges Spiegeln bringt das Diagramm zurück.",
      tryThis:
        "Finde eine Partition von 9, die ihr eigener Partner ist. Zu welchem $k$ gehört sie?",
    },
    glaisher: {
      name: "Euler–Glaisher",
      claim: (d) =>
        d === 2
          ? "Eine Zahl hat ebenso viele Partitionen in ungerade wie in verschiedene Teile."
          : `Eine Zahl hat ebenso viele Partitionen ohne durch ${whole(d)} teilbare Teile wie solche, in denen jeder Teil weniger als ${whole(d)}-mal vorkommt.`,
      families: (_, d) =>
        d === 2
          ? ["Ungerade Teile", "Verschiedene Teile"]
          : [`Keine Vielfachen von ${whole(d)}`, `Jeder Teil weniger als ${whole(d)}-mal`],
      why: "Das Verschmelzen hört auf, denn jedes Mal werden es weniger Zeilen. Jede Zahl ist auf genau eine Weise eine ungerade Zahl mal eine Zweierpotenz, also verrät jede verschmolzene Zeile, aus welchen ungeraden Zeilen sie stammt. Im Grunde wird die Anzahl jedes ungeraden Teils binär geschrieben: Aus 6 Exemplaren werden eine Zeile aus 4 und eine aus 2 Exemplaren. Verschmilzt man je $d$ Zeilen, schreibt man sie zur Basis $d$.",
      tryThis: "Verschmilz dreizehn Einsen. Was hat das Ergebnis mit 13 im Binärsystem zu tun?",
    },
    sylvester: {
      name: "Sylvester",
      claim: () =>
        "Eine Zahl hat ebenso viele Partitionen in ungerade wie in verschiedene Teile – ein zweiter Beweis.",
      families: () => ["Ungerade Teile", "Verschiedene Teile"],
      why: "Ungerade Zeilen lassen sich an ihrem mittleren Kästchen zentrieren. Von einem Haken zum nächsten wird ein Arm um genau 1 kürzer und der andere nicht länger; deshalb sind alle Haken verschieden lang. Rückwärts legt die kleinste Zeile den innersten Haken fest, denn er hat keinen Knick. Damit steht ein Arm des nächsten Hakens fest, und dessen Zeile bestimmt den anderen: Verschiedene Zeilen passen auf genau eine Weise ineinander.",
      tryThis:
        "Zähle die verschiedenen Größen unter den ungeraden Teilen und im Ergebnis die Abschnitte aufeinanderfolgender Zahlen. Was fällt dir auf?",
    },
    "unfold-hooks": {
      name: "Haken aufklappen",
      claim: () =>
        "Eine Zahl hat ebenso viele selbstkonjugierte Partitionen wie solche in verschiedene ungerade Teile.",
      families: () => ["Selbstkonjugiert", "Verschiedene ungerade Teile"],
      why: "Ein selbstkonjugiertes Diagramm ist sein eigenes Spiegelbild. Jeder Haken auf der Diagonale hat also zwei gleiche Arme und eine Ecke: eine ungerade Zahl von Kästchen. Jeder liegt im vorigen und ist deshalb kürzer. Rückwärts lässt sich jede ungerade Zeile in der Mitte knicken, und verschieden lange passen ineinander.",
      tryThis: "Nur eine Zahl hat keine selbstkonjugierte Partition. Welche?",
    },
    "triangle-length": {
      name: "Das Dreieck, nach Teileanzahl",
      claim: () =>
        "$P(n,k)=P(n-1,k-1)+P(n-k,k)$ für $n\\ge k\\ge1$, wobei $P(n,k)$ die Partitionen von $n$ in $k$ Teile zählt.",
      families: (n, k) => [
        `${n} in ${teilen(k)}`,
        `${whole(n - 1)} in ${teilen(k - 1)}${n < k ? "" : ` oder ${n - k} in ${teilen(k)}`}`,
      ],
      why: "Entweder ist der letzte Teil 1 oder nicht. Wenn ja, lass ihn weg: Es bleiben $k-1$ Teile mit Summe $n-1$. Wenn nicht, kann jede Zeile ein Kästchen abgeben: Es bleiben $k$ Teile mit Summe $n-k$. Die Anzahl der Teile verrät, was passiert ist, also kommst du zurück.",
      tryThis: "Stelle $n=15$ und $k=5$ ein. Wie teilen sich die 30 Partitionen auf?",
    },
    "triangle-largest": {
      name: "Das Dreieck, nach größtem Teil",
      claim: () =>
        "$P(n,k)=P(n-1,k-1)+P(n-k,k)$ für $n\\ge k\\ge1$, wobei $P(n,k)$ die Partitionen von $n$ mit größtem Teil $k$ zählt.",
      families: (n, k) => [
        `${n} mit größtem Teil ${whole(k)}`,
        `${whole(n - 1)} mit größtem Teil ${whole(k - 1)}${n < k ? "" : ` oder ${n - k} mit größtem Teil ${k}`}`,
      ],
      why: "Entweder kommt der größte Teil $k$ einmal vor oder öfter. Kommt er einmal vor, kürze ihn: Der größte Teil ist dann $k-1$ und die Summe $n-1$. Sonst lass ihn weg: Der größte Teil bleibt $k$, und die Summe ist $n-k$. Das ist der Beweis nach Teileanzahl, im Spiegel gesehen.",
      tryThis:
        "Spiele hier 4+4+3+1 ab und die konjugierte Partition 4+3+3+2 nach Teileanzahl. Vergleiche.",
    },
    "add-one": {
      name: "Eine 1 anhängen",
      claim: () =>
        "Für $n\\ge1$ gibt es so viele Partitionen von $n$ mit mindestens einer 1 wie Partitionen von $n-1$; $p(n)$ fällt also nie.",
      families: (n) => [`Partitionen von ${whole(n - 1)}`, `Partitionen von ${n}`],
      why: "Eine 1 lässt sich an jede Partition anhängen und wieder wegnehmen. So erreicht man genau die Partitionen mit mindestens einer 1. Ab $n=2$ fehlt mindestens eine, die einzelne Zeile, also ist $p(n)>p(n-1)$.",
      tryThis:
        "Zähle die nicht erreichten Partitionen für $n=2,3,\\dots,8$. Wo tauchen sie bei der Fibonacci-Schranke wieder auf?",
    },
    fibonacci: {
      name: "Die Fibonacci-Schranke",
      claim: () =>
        "Für $n\\ge2$ haben höchstens $p(n-2)$ Partitionen von $n$ keine 1, also ist $p(n)\\le p(n-1)+p(n-2)$.",
      families: (n) => [`Partitionen von ${n} ohne 1`, `Partitionen von ${whole(n - 2)}`],
      why: "Vorher gab es keine Einsen. Wer sie hinterher zählt, kennt also den kleinsten Teil: Er war um zwei größer. Deshalb liefern keine zwei Partitionen dasselbe Ergebnis. Partitionen von $n$ mit mindestens einer 1 gibt es $p(n-1)$, also wächst $p(n)$ höchstens so schnell wie die Fibonacci-Zahlen: $p(n)\\le F(n+1)$.",
      tryThis:
        "Bei welchem $n$ wird zum ersten Mal etwas nicht erreicht? Wähle es aus und sieh, warum.",
    },
    "plus-or-comma": {
      name: "Plus oder Komma",
      claim: () =>
        "Zählt die Reihenfolge mit, lässt sich jedes $n\\ge1$ auf $2^{n-1}$ Arten als Summe schreiben.",
      families: (n) => [
        `Kompositionen von ${n}`,
        `Zeichen für ${counted(n - 1, "Lücke", "Lücken")}`,
      ],
      why: "Eine Summe, bei der die Reihenfolge zählt, heißt **Komposition**. Schreibe $n$ Einsen in eine Reihe und setze in jede der $n-1$ Lücken ein Plus oder ein Komma: Die Pluszeichen fügen Einsen zu Teilen zusammen, die Kommas trennen die Teile. Jede Lücke verdoppelt die Möglichkeiten. Jede Partition ist eine Komposition, und ab $n=3$ sind manche Kompositionen unsortiert, also ist $p(n)<2^{n-1}$.",
      tryThis: "Wie viele Kompositionen von 6 haben genau 3 Teile? Denk an die Kommas.",
    },
    "n-fold": {
      name: "Jede Partition n-mal",
      claim: () =>
        "$n\\cdot p(n)=\\sum d\\cdot p(n-jd)$ für $n\\ge1$, summiert über alle Blöcke aus $j$ Zeilen zu $d$ Kästchen.",
      families: (n) => [
        `Partitionen von ${n}, mit gewähltem Kästchen`,
        "Ein Rest und ein Block mit gewähltem Kästchen",
      ],
      why: "Eine Partition von $n$ hat $n$ Kästchen zur Auswahl, das macht $n\\cdot p(n)$ Möglichkeiten. Das gewählte Kästchen bestimmt einen Block aus $j$ gleichen Zeilen und einen der $d$ Plätze in dessen letzter Zeile; übrig bleibt eine beliebige Partition von $n-jd$. Fügt man Blöcke mit dem Gewicht $d$ hinzu, entsteht also jede Partition genau $n$-mal. Algorithmus 4 wählt einen Block mit der Wahrscheinlichkeit $d\\,p(n-jd)/(n\\,p(n))$ und zieht den Rest genauso. Ist er für den kleineren Rest fair, bekommt jede Partition $n$ Anteile von $1/(n\\,p(n))$. Für 0 ist er fair, also nach Induktion für jedes $n$.",
      tryThis:
        "Wähle der Reihe nach jedes Kästchen von 3+3+1. Welche Blöcke kommen heraus, und wie oft?",
      predict: "Baue, was ohne den Block übrig bleibt, und spiele dann ab.",
    },
  },
);

/** The n from which a claim holds, where that is not 0. */
export const LEAST_N: Record<string, number> = {
  "triangle-length": 1,
  "triangle-largest": 1,
  "add-one": 1,
  fibonacci: 2,
  "plus-or-comma": 1,
  "n-fold": 1,
};

export function mapWords(id: string): MapWords {
  const found = all()[id];
  if (!found) throw new Error(`The map ${id} has no words.`);
  return found;
}
