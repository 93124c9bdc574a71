export default {
  title: "Stamps and generating functions",
  summary: "Let brackets do the counting: multiply out a product and read off the answers.",
  aim: "Students see that multiplying out brackets counts choices, and do the last multiplication themselves.",
  ask: "After 2: what does $q$ stand for? (Nothing; its exponent holds the sum.) After 3: why add these two bars? (The 50 is used or not.) After 5: why ignore brackets beyond 85? (Their stamps are too dear.)",
  openQuestion:
    "Two brackets with the exponents 1 to 6 are two dice. Can dice with other positive numbers give the same bars?",
  steps: {
    few: {
      title: "A few stamps",
      text: "You have three stamps worth 1, two worth 2 and one worth 5. Each bar counts the ways to pay one postage, but so far **without** the 5.",
      predict: "In how many ways can you pay 7?",
      outcome: "In three.",
      explore: "Tap a bar; leave the brackets for later.",
      paper: "For the postages 0 to 7 the bars are 1, 1, 2, 2, 2, 2, 1, 1.",
      task: "Find all ways to pay 7, with or without the 5.",
      hint: "If you use the 5, the other stamps must pay 2.",
      because: "The new stamp adds the bar at 2 to the bar at 7.",
    },
    brackets: {
      title: "Exponents add",
      text: "To multiply out $(q+q^3+q^5)(q^2+q^4+q^6)$, pick a term from each bracket in every way. Exponents add, so the number in front of a power, its **coefficient**, counts the picks with that sum.",
      predict: "Will $q^8$ appear in the result?",
      outcome: "No. Odd plus even is odd.",
      explore: "The bars show the first bracket alone.",
      task: "Which coefficients does the product have?",
      hint: "How can you write the exponent as one of 1, 3, 5 plus one of 2, 4, 6?",
      because:
        "$q$ needs no value: it is only a peg to hang counts on. Such a product is a **generating function**.",
      labels: ["$q^7$", "$q^9$"],
      replies: {
        1: "There is more than one pick. Try each term of the first bracket in turn.",
        0: "It does appear: exponents are added, not multiplied.",
      },
    },
    postage: {
      title: "The stamp problem",
      text: "You have six 1s, five 5s, three 10s, two 20s and one 50. Each kind gives a bracket: $1+q^{20}+q^{40}$ means none, one or both 20s. Only $1+q^{50}$ is still to be multiplied in.",
      predict: "Over or under 100 ways to pay 85?",
      outcome: "Far under.",
      explore: "Read whole bars; orange is what the 20s added.",
      paper: "Without it, the postages 15, 25, 35, 50 and 85 have 4, 8, 10, 12 and 4 ways.",
      task: "How many ways pay 85, once the 50 is allowed too?",
      hint: "Either you use the 50 or you do not. What must the other stamps pay in each case?",
      because:
        "Without the 50 there are 4 ways, and with it 10. The product answers this for every postage up to 151 at once.",
      replies: {
        4: "4 ways do without the 50. With it, what is left to pay?",
        10: "10 ways use the 50. Can 85 be paid without it too?",
        40: "The two cases exclude each other, so add them; do not multiply.",
      },
    },
    copies: {
      title: "Stamps of every value",
      text: "With one stamp of every value, the product is $(1+q)(1+q^2)\\cdots$. With two, the bracket for $r$ is $1+q^r+q^{2r}$. Each way to pay is a [[partition|partition]].",
      predict: "Does a second copy double the ways to pay 8?",
      outcome: "It a little more than doubles them.",
      explore: "Count among these partitions of 8.",
      paper: "Write down the partitions of 8, and sort through them.",
      task: "What is the coefficient of $q^8$ if a value may be used…",
      hint: "Leave out each partition in which some part occurs too often.",
      because:
        "The second copy adds 7 ways. No later copy adds more than 3, because few partitions of 8 repeat a part that often.",
      labels: ["once", "≤ twice", "≤ 3 times", "freely"],
      replies: {
        7: "7 partitions use a part twice and none more often. Those with no repeat are allowed too.",
      },
    },
    unlimited: {
      title: "An endless supply",
      text: "With an endless supply of $r$, its bracket is $1+q^r+q^{2r}+\\cdots$. All these brackets together count every partition: $p(n)$ of them at $q^n$. So far we have only those up to 82.",
      predict: "Will the missing brackets add much at 85?",
      outcome: "They add only four ways.",
      explore: "Add what the bar at 85 still lacks.",
      paper: "They give $q^{85}$ the coefficient 30,167,353.",
      task: "What is $p(85)$?",
      hint: "Write down the partitions of 85 that have a part 83, 84 or 85.",
      because:
        "Listing them at one a second would take almost a year. Brackets beyond 85 add nothing more.",
      replies: {
        30167353: "That many have no part above 82. Which partitions of 85 are missing?",
        30167356: "Nearly. After a part 83 the rest is 2, and 2 has two partitions.",
      },
    },
    "second-variable": {
      title: "Counting the stamps too",
      text: "Give every stamp a factor $z$ as well. Then the exponent of $q$ adds up the value, and the exponent of $z$ counts the stamps. So $z^3q^6$ has the coefficient 3: 4+1+1, 3+2+1 and 2+2+2.",
      predict: "Which number of parts is commonest for 8?",
      outcome: "Three and four tie.",
      explore: "The grid ends at $q^7$.",
      task: "What is the coefficient of $z^3 q^8$?",
      hint: "List the partitions of 8 into exactly three parts.",
      because:
        "Put $z = 1$ and the entries for $q^8$ add up to $p(8)$ again. With $z = -1$, even and odd numbers of parts cancel, as in lesson 3.",
      replies: {
        4: "4 belongs to $z^3q^7$. List the partitions of 8 in the same way.",
        10: "10 have three parts or fewer. Here it must be exactly three.",
        21: "21 counts every order of the three parts. Order does not matter.",
      },
    },
    misprint: {
      title: "Find the misprint",
      text: "Handouts have mistakes, and a small case is often enough to catch one. Let $A = (1+q)(1+q^2)(1+q^3)\\cdots$.",
      predict: "Will $A$ count 2+2?",
      outcome: "It does not. $q^2$ can be picked only once.",
      explore: "The bars show the first coefficients of $A$.",
      task: "Which claim is wrong?",
      hint: "List the partitions of 2. What is the coefficient of $q^2$ in $A$?",
      because:
        "Each bracket $1+q^r$ allows the part $r$ once only, so $A$ counts partitions into distinct parts.",
      labels: [
        "$A$ also counts partitions into odd parts.",
        "$A$ has the coefficients $p(n)$.",
        "The stamp problem has one way to pay 151.",
      ],
      replies: {
        1: "Look for the false claim. This one holds: it is Euler’s theorem from lesson 1. For 4 there are 3+1 and 1+1+1+1, and the coefficient is 2.",
        3: "Look for the false claim. This one holds: all the stamps together are worth 151, so you must use every one.",
      },
    },
  },
};
