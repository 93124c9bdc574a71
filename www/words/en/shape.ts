import { counted, whole } from "../format";

export default {
  page: {
    question: "What does a huge random partition look like?",
    intro:
      "Draw one partition of $n$ at random and shrink its diagram until its area is 1. Slide $n$ up: does the ragged edge settle on a curve, the same one every time? And does it matter which [[sampler|sampler]] draws it?",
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
  samplers: "Samplers",
  modes: { draw: "One draw", grow: "Algorithm 2 grows" },
  uniform: "(uniform)",
  across: "row length ÷ √n",
  down: "column length ÷ √n",
  picture: (n: number, names: string) => `Random partitions of ${whole(n)}, rescaled: ${names}`,
  cells: (n: number) => counted(n, "cell", "cells"),
  curve: "Dashed: the [[limitShape|limit shape]] that huge diagrams hug.",
  guess: "What will the edge look like when $n$ is huge?",
  largest: "Largest part",
  parts: "Number of parts",
  distance: "Widest gap to the curve",
  share: "Its share of $n$",
  noCurve: "Algorithm 1 has no limit shape: it runs off along the top.",
  aboutAttempts:
    "A random diagram rarely has exactly n cells, so a uniform draw takes several attempts.",
  took: "Divide and conquer took",
  expects: "and on average takes",
  plain: "Plain Boltzmann: about",
  openIt: "Open",
  chooseOne: "Tick a sampler to see a draw.",
};
