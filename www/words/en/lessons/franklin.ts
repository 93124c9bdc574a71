export default {
  title: "Franklin and Euler’s recurrence",
  summary: "Almost everything cancels, and what is left over gives a fast way to count.",
  steps: {
    parity: {
      title: "Even or odd?",
      text: "This lesson is about partitions into **distinct** parts, where no part occurs twice. Sort them into two piles: those with an even number of parts, like $5+4$, and those with an odd number, like $5+3+1$.",
      predict: "For the number 9, which pile is larger?",
      explore: "Here they are, grouped by their number of parts. Then try 10 and 11.",
      task: "How many partitions of 9 into distinct parts are in each pile?",
      hint: "9 alone has one part, so it goes on the odd pile.",
      because: "A tie, and for 10 and 11 too. That calls for a pairing.",
      labels: ["Even number of parts", "Odd number of parts"],
    },
    move: {
      title: "Franklin’s move",
      text: "Let $m$ be the smallest part. Count rows from the top, the top row included, as long as each is exactly 1 shorter than the one before: that gives $s$. In $7+6+5+3+2$, $s = 3$. The last cells of these rows form a slanting **diagonal**. If $m \\le s$, move the smallest row onto the diagonal. Otherwise make the diagonal a new smallest row.",
      predict: "What happens if you make the move twice?",
      explore: "Make the move, then make it again.",
      task: "What does $9+8+5+3$ become?",
      hint: "Here $s = 2$ and $m = 3$, so take one cell from each of the top two rows.",
      because:
        "The move changes the number of parts by one, and a second move undoes it. So wherever it works, it pairs the even pile with the odd pile.",
    },
    stuck: {
      title: "When the move fails",
      text: "The partitions of 7 into distinct parts are five in number, so they cannot all be paired. The move gets stuck on $4+3$.",
      predict: "What goes wrong when you try the move on $4+3$?",
      explore:
        "Press Move and watch it fail. Then, under “Pair them all off”, look for the partitions of 12 and of 15 that have no partner.",
      task: "On which partition of 22 does the move fail?",
      hint: "Look for one whose diagonal reaches all the way down to its smallest row.",
      because:
        "The move fails only if the diagonal and the smallest row share a cell, and $m$ is $s$ or $s+1$.",
    },
    pentagonal: {
      title: "The numbers that are left over",
      text: "One partition is left over for $n = 1, 2, 5, 7, 12, 15, 22, \\dots$, and none for the numbers between.",
      predict: "Which two numbers come next?",
      explore:
        "Scroll down to “Pair them all off”. Choose 5, 7, 12 and 15, and look at the shape with no partner. How do these shapes go on?",
      task: "Which are the next two numbers that leave a partition over?",
      hint: "The shapes come in twos: $5+4+3$ and $6+5+4$, then two with four rows, then two with five.",
      because: "These are the **generalised pentagonal numbers**, $s(3s-1)/2$ and $s(3s+1)/2$.",
      labels: ["The next", "The one after"],
    },
    cancel: {
      title: "A product that collapses",
      text: "Multiply out $(1-q)(1-q^2)(1-q^3)\\cdots$. Each choice of terms is a partition into distinct parts. It counts $+1$ if it has an even number of parts and $-1$ if an odd number.",
      predict: "How large will the coefficients get?",
      explore: "Press Play to multiply the brackets in one at a time, and watch the terms cancel.",
      task: "What are these coefficients?",
      hint: "Franklin’s pairs cancel. Only a left-over partition counts, with the sign of its pile.",
      because:
        "This is Euler’s **pentagonal number theorem**: the product is $1 - q - q^2 + q^5 + q^7 - q^{12} - q^{15} + \\cdots$",
      labels: ["$q^7$", "$q^{12}$", "$q^{13}$"],
    },
    recurrence: {
      title: "Euler’s recurrence",
      text: "Write $p(n)$ for the number of all partitions of $n$, with $p(0) = 1$. The product $(1-q)(1-q^2)(1-q^3)\\cdots$ is exactly 1 divided by $p(0) + p(1)q + p(2)q^2 + \\cdots$. Multiply the two, and everything but the 1 must cancel. That gives a **recurrence**, a rule that builds each value from earlier ones: $$p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots$$",
      predict: "$p(12) = 77$. Will $p(13)$ pass 100?",
      explore: "Step through the recurrence up to 12 and note the values you will need.",
      task: "Work out $p(13)$ by hand.",
      hint: "You need $p(12)$, $p(11)$, $p(8)$, $p(6)$ and $p(1)$. The signs go plus, plus, minus, minus, plus.",
      because: "$77 + 56 - 22 - 11 + 1$: five numbers instead of a long list.",
    },
    hundred: {
      title: "How little work it is",
      text: "The numbers $1, 2, 5, 7, 12, \\dots$ spread out quickly, so the recurrence stays short even for large $n$.",
      predict:
        "$p(100)$ is about 190 million. How many earlier values does the recurrence add or subtract to get it?",
      explore: "Count the numbers that are added or subtracted in the sum below the picture.",
      task: "How many terms does the recurrence have for $p(100)$?",
      hint: "Count the numbers $s(3s-1)/2$ and $s(3s+1)/2$ from 1 to 100. The last term is $p(0) = 1$.",
      because:
        "With this recurrence, MacMahon worked out every $p(n)$ up to 200 by hand, more than a century ago.",
    },
  },
};
