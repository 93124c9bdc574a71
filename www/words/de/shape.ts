import type en from "../en/shape";
import { whole } from "../format";

export default {
  page: {
    question: "Wie sieht eine riesige Zufallspartition aus?",
    intro:
      "Ziehe eine zufällige Partition von $n$ und verkleinere ihr Diagramm auf die Fläche 1. Schiebe $n$ nach oben: Legt sich der zackige Rand an eine Kurve, jedes Mal an dieselbe? Und kommt es auf das [[sampler|Verfahren]] an?",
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
  samplers: "Verfahren",
  modes: { draw: "Eine Ziehung", grow: "Algorithmus 2 wächst" },
  uniform: "(gleichverteilt)",
  across: "Zeilenlänge ÷ √n",
  down: "Spaltenlänge ÷ √n",
  picture: (n, names) => `Zufällige Partitionen von ${whole(n)}, verkleinert: ${names}`,
  cells: (n) => `${whole(n)} Kästchen`,
  curve: "Gestrichelt: die [[limitShape|Grenzform]] riesiger Diagramme.",
  guess: "Wie sieht der Rand aus, wenn $n$ riesig ist?",
  largest: "Größter Teil",
  parts: "Anzahl der Teile",
  distance: "Größter Abstand zur Kurve",
  share: "Sein Anteil an $n$",
  noCurve: "Algorithmus 1 hat keine Grenzform: Ein dünner Streifen läuft aus dem Bild.",
  aboutAttempts:
    "Ein Zufallsdiagramm hat selten genau n Kästchen. Eine gleichverteilte Ziehung braucht also mehrere Versuche.",
  took: "Teile und herrsche: diesmal",
  expects: "und im Mittel",
  plain: "Einfacher Boltzmann: etwa",
  openIt: "Öffnen",
  chooseOne: "Wähle ein Verfahren, um eine Ziehung zu sehen.",
} satisfies typeof en;
