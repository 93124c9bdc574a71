import { catalogue } from "../../words/catalogue";
import { whole } from "../../words/format";

export const words = catalogue(
  {
    name: "Limit shapes",
    page: {
      question: "What does a huge random partition look like?",
      intro:
        "Draw one partition of $n$ at random and shrink its diagram until its area is 1. Slide $n$ up: the ragged edge settles on a smooth curve, the same one every time. The curve you get depends on what you mean by “at random”.",
      why: [
        "Most of the area lies within a few times $\\sqrt{n}$ of the corner, so both axes are divided by $\\sqrt{n}$. That the random edge then settles on a curve is far from obvious. Each of the three curves is a deep theorem, which this page shows but does not prove.",
        "**Uniform**: every partition is equally likely. Vershik’s curve, with $c = \\pi/\\sqrt{6}$, never quite touches the axes: $$e^{-cx} + e^{-cy} = 1$$",
        "**Algorithm 2** grows at random corners. Rost proved that it gives an arc of a parabola: $$\\sqrt{x} + \\sqrt{y} = \\sqrt[4]{6}$$",
        "**Plancherel** weights a diagram by the square of the number of ways to build it. Its curve is due to Logan and Shepp, and to Vershik and Kerov. With $u = x - y$ between $-2$ and $2$: $$x + y = \\tfrac{2}{\\pi}\\left(u \\arcsin\\tfrac{u}{2} + \\sqrt{4 - u^2}\\right)$$",
        "**Algorithm 1** has no such curve. Its very first cut takes a random share of $n$, far more than $\\sqrt{n}$, so its few rows run off the picture.",
        "The uniform draws come from **divide and conquer**. Give every part size a random number of copies, independently, and the total is near $n$ but rarely equal to it: plain Boltzmann rejection waits about $(96n^3)^{1/4}$ attempts for a hit. It is far quicker to leave out the 1s, fill the gap with them, and accept that with just the right probability. The independent copies are Fristedt’s idea, and this speed-up is Arratia and DeSalvo’s.",
      ],
      tryThis: [
        "Draw again and again at $n = 100$, then at a million. When can you no longer tell two draws apart?",
        "Multiply $n$ by 10,000. By what factor does the widest gap to the uniform curve shrink?",
        "Overlay all three curves. Which sampler makes the longest first row?",
        "Every curve is its own mirror image in the diagonal. Why must it be?",
      ],
    },
    again: "Draw again",
    size: "Size of n",
    mode: "Show",
    modes: { draw: "One draw", grow: "Algorithm 2 grows" },
    uniform: "Uniform",
    across: "row length ÷ √n",
    down: "column length ÷ √n",
    picture: (n: number, names: string) =>
      `Random partitions of ${whole(n)}, rescaled, over their limit curves: ${names}`,
    drawn: "the random diagram",
    curve: "its limit curve",
    largest: "Largest part",
    length: "Parts",
    distance: "Widest gap to the curve",
    share: "Its share of $n$",
    noCurve: "No limit curve: a thin strip runs off along the top edge.",
    attempts: "Attempts for one uniform draw",
    aboutAttempts:
      "A random diagram rarely has exactly n cells, so the sampler tries until one does.",
    took: "Divide and conquer took",
    expects: "and on average takes",
    plain: "Plain Boltzmann: about",
    openIt: "Open this diagram",
    chooseOne: "Tick a sampler to see a draw.",
  },
  {
    name: "Grenzformen",
    page: {
      question: "Wie sieht eine riesige Zufallspartition aus?",
      intro:
        "Ziehe eine zufällige Partition von $n$ und verkleinere ihr Diagramm auf die Fläche 1. Schiebe $n$ nach oben: Der zackige Rand legt sich an eine glatte Kurve, jedes Mal an dieselbe. An welche, hängt davon ab, was „zufällig“ heißt.",
      why: [
        "Der größte Teil der Fläche ist höchstens ein paar Mal $\\sqrt{n}$ von der Ecke entfernt; deshalb teilen wir beide Achsen durch $\\sqrt{n}$. Dass sich der zufällige Rand dann an eine Kurve legt, ist keineswegs klar. Hinter jeder der drei Kurven steht ein tiefer Satz, den diese Seite zeigt, aber nicht beweist.",
        "**Gleichverteilt**: Jede Partition ist gleich wahrscheinlich. Vershiks Kurve, mit $c = \\pi/\\sqrt{6}$, berührt die Achsen nie ganz: $$e^{-cx} + e^{-cy} = 1$$",
        "**Algorithmus 2** baut an zufälligen Ecken an. Rost bewies, dass dabei ein Parabelbogen entsteht: $$\\sqrt{x} + \\sqrt{y} = \\sqrt[4]{6}$$",
        "**Plancherel** gewichtet ein Diagramm mit dem Quadrat der Anzahl der Wege, es aufzubauen. Die Kurve stammt von Logan und Shepp sowie von Vershik und Kerov. Mit $u = x - y$ zwischen $-2$ und $2$ gilt: $$x + y = \\tfrac{2}{\\pi}\\left(u \\arcsin\\tfrac{u}{2} + \\sqrt{4 - u^2}\\right)$$",
        "**Algorithmus 1** hat keine solche Kurve. Schon sein erster Schnitt nimmt einen zufälligen Anteil von $n$, viel mehr als $\\sqrt{n}$; seine wenigen Zeilen laufen aus dem Bild.",
        "Die gleichverteilten Ziehungen entstehen durch **Teile und herrsche**. Gibt man jeder Teilgröße unabhängig eine zufällige Anzahl, liegt die Summe nahe bei $n$, trifft es aber selten: Das einfache Boltzmann-Verfahren wartet etwa $(96n^3)^{1/4}$ Versuche auf einen Treffer. Viel schneller geht es, wenn man die Einsen weglässt, die Lücke mit ihnen füllt und das Ergebnis mit genau der richtigen Wahrscheinlichkeit annimmt. Die unabhängigen Anzahlen stammen von Fristedt, die Beschleunigung von Arratia und DeSalvo.",
      ],
      tryThis: [
        "Ziehe immer wieder bei $n = 100$, dann bei einer Million. Ab wann kannst du zwei Ziehungen nicht mehr unterscheiden?",
        "Nimm $n$ mal 10.000. Um welchen Faktor schrumpft der größte Abstand zur Grenzkurve der Gleichverteilung?",
        "Lege alle drei Kurven übereinander. Welches Verfahren erzeugt die längste erste Zeile?",
        "Jede Kurve ist ihr eigenes Spiegelbild an der Diagonale. Warum muss das so sein?",
      ],
    },
    again: "Neu ziehen",
    size: "Größe von n",
    mode: "Zeigen",
    modes: { draw: "Eine Ziehung", grow: "Algorithmus 2 wächst" },
    uniform: "Gleichverteilt",
    across: "Zeilenlänge ÷ √n",
    down: "Spaltenlänge ÷ √n",
    picture: (n, names) =>
      `Zufällige Partitionen von ${whole(n)}, verkleinert, über ihren Grenzkurven: ${names}`,
    drawn: "das zufällige Diagramm",
    curve: "seine Grenzkurve",
    largest: "Größter Teil",
    length: "Teile",
    distance: "Größter Abstand zur Kurve",
    share: "Sein Anteil an $n$",
    noCurve: "Keine Grenzkurve: Ein dünner Streifen läuft am oberen Rand aus dem Bild.",
    attempts: "Versuche für eine gleichverteilte Ziehung",
    aboutAttempts:
      "Ein Zufallsdiagramm hat selten genau n Kästchen. Also wird probiert, bis eines passt.",
    took: "Teile und herrsche: diesmal",
    expects: "und im Mittel",
    plain: "Einfacher Boltzmann: etwa",
    openIt: "Dieses Diagramm öffnen",
    chooseOne: "Wähle ein Verfahren, um eine Ziehung zu sehen.",
  },
);
