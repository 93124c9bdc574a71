export default {
  title: "Diagrams and flips",
  summary:
    "Turn sums into shapes, find every partition of 8, and prove a theorem by turning a picture over.",
  steps: {
    four: {
      title: "Sums as shapes",
      text: "A **partition** of a number writes it as a sum of whole numbers from 1 up, its **parts**. Order does not matter: $1+3$ is the same partition as $3+1$, so we write the largest part first. A single number counts as a sum too.",
      predict: "How many partitions do you think 4 has?",
      explore:
        "Each part is a row of cells. Click a cell to remove it, then a + to add one elsewhere. Which shapes with 4 cells can you make?",
      task: "Find all partitions of 4.",
      hint: "Go by the largest part: it can be 4, 3, 2 or 1. One of these gives two partitions.",
      because: "We write $p(n)$ for the number of partitions of $n$, so $p(4) = 5$.",
    },
    eight: {
      title: "Missing none",
      text: "With larger numbers it is easy to miss one. You need a system: fix the largest part, then partition what is left, using no larger parts.",
      predict: "8 is twice 4. Will it have twice as many partitions?",
      explore: "Here are all the partitions of 6, in order. Work out the system behind the order.",
      task: "Find all partitions of 8. Work on paper first.",
      hint: "With largest part 5 you have 3 left, and 3 has three partitions. With largest part 3 you have 5 left, but may use only 1s, 2s and 3s.",
      because:
        "Doubling the number more than quadrupled the count. By largest part 8, 7, …, 1 there are $1+1+2+3+5+5+4+1$.",
    },
    odd: {
      title: "Odd parts only",
      text: "Now keep only the partitions in which **every** part is odd, such as $5+1+1+1$. A part may still repeat.",
      predict: "How many partitions of 8 will be left?",
      explore: "Look through the partitions of 8 for those without an even part.",
      task: "Find all partitions of 8 into odd parts.",
      hint: "The largest part is 7, 5, 3 or 1. Do not forget the one made of 1s.",
      because:
        "Remember how many these are. The next step asks something that seems quite different.",
    },
    distinct: {
      title: "No part twice",
      text: "This time any parts are allowed, but they must be **distinct**: no part may occur twice. $5+2+1$ is fine; $4+4$ is not.",
      predict: "Will there be more of these than with odd parts, fewer, or equally many?",
      explore: "The bars count both kinds of partition for every number up to 40. Compare them.",
      task: "Find all partitions of 8 into distinct parts.",
      hint: "They have one, two or three parts. Four would need at least $1+2+3+4$ cells.",
      because:
        "Equally many, and not by luck: Euler proved in the 1740s that this holds for every number.",
    },
    glaisher: {
      title: "A proof without counting",
      text: "To show that two families of partitions are equally large, pair their members off. Take a partition into odd parts and merge two equal parts, again and again, until all parts are distinct.",
      predict: "Could two different starting partitions end up the same?",
      explore: "Play the example forwards, then backwards.",
      task: "What does $7+3+3+1+1+1$ become?",
      hint: "The two 3s make a 6. Of the three 1s, only two can merge.",
      because:
        "Halving even parts until all are odd undoes the merging, so the pairing is perfect. Such a pairing is called a **bijection**.",
    },
    flip: {
      title: "The flip",
      text: "Read a diagram by its columns instead of its rows and you again get a partition of the same number: its **conjugate**. That is the same as flipping the diagram about its diagonal.",
      predict: "$7+4+3$ has three parts. How many parts will its conjugate have?",
      explore: "Press Flip, and watch the two rulers.",
      task: "What is the conjugate of $6+4+3+3+1$? Draw it on paper.",
      hint: "The first column has one cell for each of the five parts. The second has one for each part that is at least 2.",
      because: "The largest part and the number of parts have traded places.",
    },
    trade: {
      title: "Your first theorem",
      text: "Some partitions of 10 have exactly three parts, like $6+3+1$. Others have largest part 3, like $3+3+2+1+1$.",
      predict: "Which kind is more common?",
      explore: "Under “All pairs” stand both families, each partition joined to its flip.",
      task: "How many partitions of 10 are there of each kind?",
      hint: "Count one family only. What does the flip do to a partition with three parts?",
      because:
        "Flipping pairs the two families off. That works for any number, and for any $k$ in place of 3: you have proved infinitely many equations at once.",
      labels: ["Exactly 3 parts", "Largest part 3"],
    },
    "self-conjugate": {
      title: "Its own mirror image",
      text: "Flipping does not change $3+2+1$. Such a partition is called **self-conjugate**.",
      predict: "Does every number have a self-conjugate partition? Try 2.",
      explore: "Add cells to the diagram so that it stays its own mirror image.",
      task: "Find a self-conjugate partition of 12.",
      hint: "Cells off the diagonal come in mirrored pairs. So with 12 cells, an even number must lie on the diagonal.",
      because:
        "Take each diagonal cell with the cells to its right and below it. These hooks have distinct odd lengths: $11+1$, $9+3$ or $7+5$. Only 2 has no self-conjugate partition.",
    },
  },
};
