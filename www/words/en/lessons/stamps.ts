export default {
  title: "Stamps and generating functions",
  summary: "Let brackets do the counting: multiply out a product and read off the answers.",
  steps: {
    few: {
      title: "A few stamps",
      text: "You have three stamps worth 1, two worth 2 and one worth 5. A way to pay a postage is a partition of it that uses only what you have.",
      predict: "In how many ways can you pay 7?",
      explore: "Each bar counts the ways to pay one postage. Click the bar for 5 to see its ways.",
      task: "Find all the ways to pay 7.",
      hint: "First use the 5 and make up the rest. Then try without it.",
      because:
        "The bars are the coefficients of $(1+q+q^2+q^3)(1+q^2+q^4)(1+q^5)$. The next step shows why.",
    },
    brackets: {
      title: "Exponents add",
      text: "To multiply out $(q+q^3+q^5)(q^2+q^4+q^6)$, pick one term from each bracket in every possible way. Since $q^a \\cdot q^b = q^{a+b}$, each pick adds two exponents. The number in front of a power, its **coefficient**, counts the picks with that sum.",
      predict: "Will $q^8$ appear in the result?",
      explore: "Click a bar, then one of its ways, to see which term it takes from each bracket.",
      task: "What are the coefficients of $q^7$ and $q^9$?",
      hint: "How can you write 7 as one of 1, 3, 5 plus one of 2, 4, 6?",
      because:
        "We never put in a number for $q$: it is only a peg to hang counts on. Such a product is a **generating function**.",
      labels: ["$q^7$", "$q^9$"],
    },
    postage: {
      title: "The stamp problem",
      text: "Now you have six 1s, five 5s, three 10s, two 20s and one 50. Each kind of stamp gives one bracket. For the 20s it is $1+q^{20}+q^{40}$: use none, one or both.",
      predict: "In how many ways can you pay 85?",
      explore: "Press Play to multiply the brackets in one at a time. Then set the postage to 85.",
      task: "How many ways are there to pay 85?",
      hint: "It is the coefficient of $q^{85}$.",
      because:
        "One multiplication has answered the question for every postage up to 151, the worth of all your stamps.",
    },
    copies: {
      title: "Stamps of every value",
      text: "Take stamps of every value from 1 to 8. With one of each, the product is $(1+q)(1+q^2)\\cdots(1+q^8)$, and it counts partitions into distinct parts. With two of each, the bracket for the value $r$ is $1+q^r+q^{2r}$.",
      predict: "Does a second copy of each stamp double the number of ways to pay 8?",
      explore:
        "Read the bar at $q^8$. Then choose “At most d copies” and set $d$ to 2 and 3. Last, choose “Unlimited”.",
      task: "What is the coefficient of $q^8$ if each part may be used…",
      hint: "The last of the four is the number of all partitions of 8.",
      because:
        "The second copy adds 7 ways. No later copy adds more than 3, because few partitions of 8 repeat a part that often.",
      labels: ["once", "at most twice", "at most 3 times", "freely"],
    },
    unlimited: {
      title: "An endless supply",
      text: "With an endless supply of the value $r$, its bracket is $1+q^r+q^{2r}+\\cdots$, written $\\frac{1}{1-q^r}$ for short. The product of all these brackets counts every partition there is. We write $p(n)$ for the number of partitions of $n$.",
      predict:
        "Your stamps paid 85 in a handful of ways. How many ways will an endless supply of every value give?",
      explore: "Read off the coefficient of $q^{85}$. Why are the brackets up to 85 enough?",
      task: "What is $p(85)$?",
      hint: "It has eight digits. A part larger than 85 can never be used.",
      because:
        "Listing them at one a second would take almost a year. The product found their number without writing down a single one.",
    },
    "second-variable": {
      title: "Counting the stamps too",
      text: "Give every stamp a factor $z$ as well. Then the exponent of $q$ adds up the value, and the exponent of $z$ counts the stamps used.",
      predict: "Which number of parts is the most common among the partitions of 8?",
      explore: "The bars have become a grid. Find the entries for $q^8$ and click through them.",
      task: "What is the coefficient of $z^3 q^8$?",
      hint: "It counts the partitions of 8 into exactly three parts.",
      because:
        "Put $z = 1$ and the entries for $q^8$ add up to $p(8)$ again. The lesson on Franklin puts $z = -1$.",
    },
    misprint: {
      title: "Find the misprint",
      text: "Handouts have mistakes, and now you can catch them. A small case is usually enough.",
      predict: "Which claim below looks suspicious before you test it?",
      explore: "Build each product and compare its first few coefficients with what you know.",
      task: "Which claim is wrong?",
      hint: "$p(2) = 2$. What is the coefficient of $q^2$ in each product?",
      because:
        "Each bracket $1+q^r$ allows the part $r$ once only, so that product counts partitions into distinct parts.",
      labels: [
        "$(1+q)(1+q^2)(1+q^3)\\cdots$ has the same coefficients as the product for odd parts.",
        "$(1+q)(1+q^2)(1+q^3)\\cdots$ has the coefficients $p(n)$.",
        "In the stamp problem, $q^{151}$ has the coefficient 1.",
      ],
    },
  },
};
