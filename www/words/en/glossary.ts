// Every term of art, explained once. Rich text opens an entry with `[[hook|the words shown]]`.

export default {
  partition:
    "A **partition** of $n$ writes $n$ as a sum of whole numbers from 1 up, its **parts**. Their order does not count, so we write the largest first: 4+2+1.",
  conjugate:
    "The **conjugate** is what you get by flipping a diagram, so that its rows become columns: 4+2 and 2+2+1+1. A **self-conjugate** partition is its own.",
  distinct: "The parts are **distinct** if no two are equal, as in 5+3+1.",
  durfee:
    "The **Durfee square** is the largest square of cells that fits in the diagram’s corner. Its side is the **Durfee size**.",
  hook: "A cell’s **hook** is the cell itself, and those after it in its row and in its column. Their number is its **hook length**.",
  corner:
    "A **free corner** is a place where one more cell can go, so that no row gets longer than the one before it.",
  frobenius:
    "**Frobenius coordinates** tell, for each cell on the diagonal, how many cells follow it in its row; then, after the bar, how many in its column.",
  dyson: "The **Dyson rank** is the largest part minus the number of parts.",
  index:
    "The **index** of a partition is how many come before it in dictionary order. It starts at 0, so a list of 11 ends at 10.",
  bijection:
    "A **bijection** gives everything on one side exactly one partner on the other, with none left over. So both sides are equally many.",
  coefficient:
    "A **coefficient** is the number in front of a power: in $1+2q+3q^2$, that of $q^2$ is 3.",
  generating:
    "A **generating function** keeps a list of counts as its coefficients: the count for $n$ stands in front of $q^n$.",
  sampler:
    "A **sampler** is a recipe for picking one outcome at random. Using it once is a **draw**.",
  fair: "A sampler is **fair**, or uniform, if every outcome has the same chance: its **fair share**. With 11 outcomes that is 1/11. Otherwise it is **biased**.",
  frequency:
    "A **frequency** is the share of the draws that gave an outcome: 9 of 100 draws is 0.09.",
  law: "A sampler’s **exact law** gives the true chance of each outcome. It is worked out, not drawn. Frequencies come closer to it as the draws add up.",
  variation:
    "**Total variation** says how large a sampler’s bias is. It is the share of all chance that would have to move to other outcomes to make the sampler fair: 0 if it is fair, nearly 1 at worst.",
  misplaced:
    "The **draws out of place** are the share of the draws so far that would have to move to give every bar its fair share. Luck alone puts some out of place, so this is not 0 even for a fair sampler.",
  chi: "**χ²** (chi-squared) says how uneven counts are. For each row, square the difference between its count and the count expected, divide by the count expected, and add up.",
  tail: "**p** is the chance that a fair sampler gives evidence this strong against itself: the smaller p, the stronger the evidence. Up to 0.05 we call that suspicious, and up to 0.001 biased. A sampler that you watch gets the gambler’s test, which allows for looking as often as you like.",
  seed: "The **seed** is the number that the computer’s dice start from. The same seed gives the same draws on every device.",
  choice:
    "A **choice** is one use of `roll`, `coin` or `pick`. One with a single possible answer, such as `roll(1)`, is free. The cost of a draw is an average, and includes the attempts that were thrown away.",
  restart:
    "Some samplers throw an attempt away when it goes wrong, and begin again: a **restart**.",
  limitShape:
    "Shrink huge random diagrams to one size. If nearly all of them then hug one curve, that is their **limit shape**.",
  feasible: "The **feasible set** is all the ways to split a total $n$ into exactly $k$ parts.",
  composition:
    "A **composition** is a sum in which order counts: 1+2 and 2+1 are two. In a **weak** one, an entry may be 0.",
};
