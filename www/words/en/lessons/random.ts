export default {
  title: "What “at random” means",
  summary:
    "Five honest-looking ways to pick a partition. Find out which are fair, and why the others are not.",
  aim: "Students see how uneven fair picks are, judge samplers by experiment, and see one proof of fairness.",
  ask: "In 1, a class of 40 picks once, and a class of 15 three times: a favourite with 1 pick in 3 shows in about half of all tallies of 15, and in 9 of 10 tallies of 40. Before the answer: where among the dots will we stand? After 2: every roll was fair, so why the bias? (Some partitions need more lucky rolls.) After 6: how many draws prove fairness? (No number does.)",
  openQuestion:
    "A sampler hides behind each case, fair or not. How few draws do you need to unmask it?",
  steps: {
    "fair-people": {
      title: "Are people fair?",
      text: "A **sampler** picks a [[partition|partition]] at random, and each pick is a **draw**. It is **fair** if every partition has the same chance, its **fair share**.",
      predict: "Are people a fair sampler?",
      outcome:
        "No, if our line stands beyond nearly all the dots. If it stands among them, we cannot tell yet.",
      explore: "Everyone thinks of a random partition of 6. Tap a row for each.",
      paper: "List the partitions of 6. Everyone picks one at random, in their head: tally them.",
      task: "If 33 people pick fairly, how many pick 4+2, on average?",
      hint: "Every partition of 6 gets the same share of the 33. How many partitions are there?",
      because:
        "The fair share is 1/11, the dashed line. But fair classes are uneven too, as the dots show. The fewer dots lie beyond our line, the harder it is to blame luck.",
      replies: {
        11: "11 is the number of partitions. They share the 33 picks equally.",
        1: "One in every 11 picks is 4+2, and here are 33 picks.",
      },
    },
    slice: {
      title: "Cutting off pieces",
      text: "**Algorithm 1**: roll a die and cut off that many of 6 cells as a part. Go on with the rest, each size equally likely. A bar is a **frequency**: its share of the draws so far.",
      predict: "Which will be the rarest?",
      outcome: "Six 1s, once in 720 draws.",
      explore: "Draw until you are sure, then tap its row.",
      paper: "Work out the chances of 6, 5+1 and 4+2; roll again if a roll is too large.",
      task: "Which partition is the likeliest?",
      hint: "With few draws, luck can put the wrong one ahead. Draw until the order stops changing.",
      because:
        "For 5+1, cutting 5 first has the chance 1/6, and 1 then 5 adds 1/30: together 1/5. Such true chances are a sampler’s **exact law**.",
    },
    "walk-node": {
      title: "Growing at the corners",
      text: "**Algorithm 2** starts with nothing and adds one cell at a time, at a random [[corner|free corner]]. A **walker** does just that, climbing from diagram to diagram.",
      predict: "Is this fair?",
      outcome: "No. Some shapes get far more than their share.",
      explore: "Send walkers, then tap a diagram.",
      paper: "Draw the partitions of 6. Which can be reached from the most diagrams of 5 cells?",
      task: "Which partition of 6 is reached most often?",
      hint: "Send many walkers, and look under the tallest bar.",
      because:
        "To 3+2+1 there are 16 paths, and to a single row only one. The 16 chances add up to 5/27, about twice the fair share.",
    },
    misprint: {
      title: "Find the misprint",
      text: "With many draws, frequencies come close to the [[law|exact law]]. So an experiment can catch a misprint, like one that a text on Algorithm 2 really has.",
      predict: "Is a single row common or rare?",
      outcome: "It is the rarest, along with the single column.",
      explore: "Send walkers.",
      paper: "A single row has two free corners.",
      task: "Which chance is misprinted?",
      hint: "To stay a single row, the walker must choose the same one of two corners five times running.",
      because: "That chance is $1/2^5$ = 0.03125. The misprint lost a zero.",
      labels: ["0.185 for 3+2+1", "0.084 for 5+1", "0.313 for one row of 6"],
      replies: {
        1: "That chance is printed rightly: 5/27 ≈ 0.185, the largest of all. Can any other be larger?",
        2: "That chance is printed rightly, just under the fair share. Compare the bar of the single row with it.",
      },
    },
    "coins-lost": {
      title: "Starting over",
      text: "**Algorithm 5** starts with one cell. For each further one, toss a coin: heads extends the last row, tails begins a new one. If a row outgrows the one above, start over.",
      predict: "For 5 cells, will half the attempts succeed?",
      outcome: "Just under half, 7 of 16.",
      explore: "Follow the paths.",
      task: "How many of the 16 sequences of four tosses fail?",
      hint: "Each partition of 5 comes from exactly one sequence. All other sequences fail.",
      because:
        "Each partition has one sequence, and all are equally likely: fair. But wasteful: for 10 cells only 42 of 512 succeed.",
      replies: {
        7: "7 succeed, one for each partition of 5. How many does that leave?",
        5: "There are 5 crosses, but an early one ends several sequences. Count those that succeed.",
        8: "It need not be half. Count the diagrams with 5 cells.",
      },
    },
    judge: {
      title: "Judging by experiment",
      text: "Algorithms 3 and 4 weigh each choice by the ways to finish. Even fair samplers give uneven bars, so ask whether they settle on the dashed fair share.",
      predict: "Are 100 draws enough to tell?",
      outcome: "For Algorithm 1, yes; Algorithm 2 often slips through.",
      explore: "Draw more.",
      paper:
        "In a million draws, Algorithms 1–5 gave one row of 6 with the frequencies 0.167, 0.031, 0.091, 0.091, 0.091.",
      task: "Which algorithms look fair?",
      hint: "After a million draws, a fair sampler’s bars all end at the dashed line.",
      because:
        "At most 1 in 1,000 fair samplers is ever called “Biased”, however long you watch. A tick only says how large a bias is ruled out: to be sure that there is none takes a proof.",
      labels: ["Only 5", "2, 3 and 5", "3, 4 and 5", "All five"],
      replies: {
        1: "5 is fair, but not alone. Unequal steps can give a fair result: draw more, and look at 3 and 4.",
        2: "Under Algorithm 2 the bar of 3+2+1 stays twice too long. With few draws, luck can hide that.",
        4: "Under Algorithm 1, six 1s hardly ever come. Draw more: which bars stay off the line?",
      },
    },
    shape: {
      title: "Randomness with a shape",
      text: "Now draw one partition of 10,000 with each of three samplers, and shrink the diagrams alike. “Divide and conquer” is a fair sampler for huge numbers.",
      predict: "Will two fair draws look alike?",
      outcome: "They look much alike.",
      explore: "Draw again a few times.",
      paper: "How long can the first part be under each?",
      task: "Whose outline keeps close to no curve?",
      hint: "Watch one colour at a time as you draw again.",
      because:
        "Algorithm 1 makes a few huge rows, of ever different lengths. The other two each approach a curve of their own: deep theorems, not proved here. So “at random” means nothing until you say how.",
      labels: ["Algorithm 1", "Algorithm 2", "Divide and conquer"],
      replies: {
        2: "Its outline stays near one curve. Which sampler can cut off half of all cells at once?",
        3: "Fair draws wobble a little, but always around one curve. Which sampler’s rows run off the picture?",
      },
    },
    "largest-first": {
      title: "Why Algorithm 3 is fair",
      text: "**Algorithm 3** picks the largest part first, then the next. Each option’s chance is its share of the partitions that are still possible. Follow it to 3+2+1.",
      predict: "Are all first parts equally likely?",
      outcome: "No. 3 comes three times as often as 6.",
      explore: "Count in the list.",
      task: "How many of the 11 partitions of 6 begin…",
      hint: "Count those whose top row has exactly 3 cells. Then look at their second rows.",
      because:
        "The chances multiply: $\\frac{3}{11}\\cdot\\frac{1}{3}\\cdot\\frac{1}{1} = \\frac{1}{11}$. Each numerator cancels the next denominator, for every partition. That is a proof.",
      labels: ["with 3?", "with 3+2?"],
      replies: {
        7: "7 have no part above 3. Count only those whose largest part is exactly 3.",
      },
    },
    "twice-the-picks": {
      title: "What 15 picks can show",
      text: "Back to people. Suppose we are a class of 15, and five picked 3+2+1. Yet about 1 fair class in 17 is as uneven, so the verdict is “Too few to tell”. That does not mean “fair”.",
      predict: "Could luck also explain 10 of 30?",
      outcome: "Hardly, though it is the same share as 5 of 15.",
      explore: "Tap rows to add picks.",
      paper:
        "Its counts are 5, 3, 2, 2, 1, 1, 1. Count the pairs of picks that match, then again with each count doubled. With 30 picks, fair classes average 39.5 pairs; 52 or more is suspicious, and 69 or more biased.",
      task: "Double every count. What is the verdict now?",
      hint: "Tap each row as often as it was picked, and watch where the line goes.",
      because:
        "The shares are the same, but luck evens out as the picks add up. With 30 picks, only about 1 fair class in 5,000 is this uneven.",
      labels: ["Too few to tell", "Suspicious", "Biased", "Consistent with uniform"],
      replies: {
        1: "The shares stay the same, but fair classes of 30 keep closer to the fair share. Try it.",
        2: "It passes through “Suspicious” on the way. Double every row, and look again.",
        4: "That takes hundreds of picks, and bars of nearly equal length. Here 3+2+1 still has a third of them.",
      },
    },
  },
};
