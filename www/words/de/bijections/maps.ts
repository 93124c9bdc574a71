import type en from "../../en/bijections/maps";
import { counted, whole } from "../../format";

const teilen = (count: number): string => counted(count, "Teil", "Teilen");

export default {
  conjugate: {
    claim: () => "Eine Zahl hat ebenso viele Partitionen mit $k$ Teilen wie mit größtem Teil $k$.",
    families: (n, k) => [`${n} in ${teilen(k)}`, `${n} mit größtem Teil ${whole(k)}`],
    why: "Spiegelt man ein Diagramm an seiner Diagonale, wird die erste Spalte zur ersten Zeile und damit die Anzahl der Teile zum größten Teil. Nochmaliges Spiegeln bringt das Diagramm zurück.",
    tryThis: "Finde eine Partition von 9, die ihr eigener Partner ist. Zu welchem $k$ gehört sie?",
  },
  glaisher: {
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
    claim: () =>
      "Eine Zahl hat ebenso viele Partitionen in ungerade wie in verschiedene Teile – ein zweiter Beweis.",
    families: () => ["Ungerade Teile", "Verschiedene Teile"],
    why: "Ungerade Zeilen lassen sich an ihrem mittleren Kästchen zentrieren. Von einem Haken zum nächsten wird ein Arm um genau 1 kürzer und der andere nicht länger; deshalb sind alle Haken verschieden lang. Rückwärts legt die kleinste Zeile den innersten Haken fest, denn er hat keinen Knick. Damit steht ein Arm des nächsten Hakens fest, und dessen Zeile bestimmt den anderen: Verschiedene Zeilen passen auf genau eine Weise ineinander.",
    tryThis:
      "Zähle die verschiedenen Größen unter den ungeraden Teilen und im Ergebnis die Abschnitte aufeinanderfolgender Zahlen. Was fällt dir auf?",
  },
  "unfold-hooks": {
    claim: () =>
      "Eine Zahl hat ebenso viele selbstkonjugierte Partitionen wie solche in verschiedene ungerade Teile.",
    families: () => ["Selbstkonjugiert", "Verschiedene ungerade Teile"],
    why: "Ein selbstkonjugiertes Diagramm ist sein eigenes Spiegelbild. Jeder Haken auf der Diagonale hat also zwei gleiche Arme und eine Ecke: eine ungerade Zahl von Kästchen. Jeder liegt im vorigen und ist deshalb kürzer. Rückwärts lässt sich jede ungerade Zeile in der Mitte knicken, und verschieden lange passen ineinander.",
    tryThis: "Nur eine Zahl hat keine selbstkonjugierte Partition. Welche?",
  },
  "triangle-length": {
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
    claim: () =>
      "Für $n\\ge1$ gibt es so viele Partitionen von $n$ mit mindestens einer 1 wie Partitionen von $n-1$; $p(n)$ fällt also nie.",
    families: (n) => [`Partitionen von ${whole(n - 1)}`, `Partitionen von ${n}`],
    why: "Eine 1 lässt sich an jede Partition anhängen und wieder wegnehmen. So erreicht man genau die Partitionen mit mindestens einer 1. Ab $n=2$ fehlt mindestens eine, die einzelne Zeile, also ist $p(n)>p(n-1)$.",
    tryThis:
      "Zähle die nicht erreichten Partitionen für $n=2,3,\\dots,8$. Wo tauchen sie bei der Fibonacci-Schranke wieder auf?",
  },
  fibonacci: {
    claim: () =>
      "Für $n\\ge2$ haben höchstens $p(n-2)$ Partitionen von $n$ keine 1, also ist $p(n)\\le p(n-1)+p(n-2)$.",
    families: (n) => [`Partitionen von ${n} ohne 1`, `Partitionen von ${whole(n - 2)}`],
    why: "Vorher gab es keine Einsen. Wer sie hinterher zählt, kennt also den kleinsten Teil: Er war um zwei größer. Deshalb liefern keine zwei Partitionen dasselbe Ergebnis. Partitionen von $n$ mit mindestens einer 1 gibt es $p(n-1)$, also wächst $p(n)$ höchstens so schnell wie die Fibonacci-Zahlen: $p(n)\\le F(n+1)$.",
    tryThis:
      "Bei welchem $n$ wird zum ersten Mal etwas nicht erreicht? Wähle es aus und sieh, warum.",
  },
  "plus-or-comma": {
    claim: () =>
      "Zählt die Reihenfolge mit, lässt sich jedes $n\\ge1$ auf $2^{n-1}$ Arten als Summe schreiben.",
    families: (n) => [`Kompositionen von ${n}`, `Zeichen für ${counted(n - 1, "Lücke", "Lücken")}`],
    why: "Eine Summe, bei der die Reihenfolge zählt, heißt **Komposition**. Schreibe $n$ Einsen in eine Reihe und setze in jede der $n-1$ Lücken ein Plus oder ein Komma: Die Pluszeichen fügen Einsen zu Teilen zusammen, die Kommas trennen die Teile. Jede Lücke verdoppelt die Möglichkeiten. Jede Partition ist eine Komposition, und ab $n=3$ sind manche Kompositionen unsortiert, also ist $p(n)<2^{n-1}$.",
    tryThis: "Wie viele Kompositionen von 6 haben genau 3 Teile? Denk an die Kommas.",
  },
  "n-fold": {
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
} satisfies typeof en;
