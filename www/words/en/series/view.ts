import { counted, roughly, whole } from "../../format";

export const amount = (count: bigint): string =>
  count < 1e15 && count > -1e15 ? whole(count) : `≈ ${roughly(count, 4)}`;

export default {
  name: "Stamps and series",
  kind: "What to build from",
  kinds: {
    stamps: "Stamps",
    coins: "Coins",
    distinct: "Distinct parts",
    copies: "At most d copies",
    unlimited: "Unlimited",
    odd: "Odd parts",
    free: "Your own exponents",
  },
  rules: {
    distinct: "Each part is used once or not at all.",
    copies: "Each part is used up to d times.",
    unlimited: "Each part is used as often as you like.",
    odd: "Each odd part is used as often as you like.",
  },
  add: { stamps: "Stamp", coins: "Coin", free: "Factor" },
  factor: (place: number) => `Factor ${place}`,
  remove: (place: number) => `Remove factor ${place}`,
  valueOf: (place: number) => `Value in factor ${place}`,
  copiesOf: (place: number) => `Copies in factor ${place}`,
  exponentsOf: (place: number) => `Exponents ${place}`,
  copiesHint: "How many you have. Leave it empty for any number.",
  partsUpTo: "Parts up to",
  mostCopies: "d",
  postage: "Postage",
  total: "Total",
  upTo: "Show to",
  z: "What each part is marked with",
  zChoices: { "1": "Count", z: "By parts (z)", "-1": "z = −1" },
  power: "Power of q",
  unsettled: "More factors would change those past the dashed line.",
  barsLabel: (shown: number) =>
    `The coefficients of the powers of q from 0 to ${whole(shown)}, as bars.`,
  gridLabel:
    "The coefficients in a grid: a column for each power of q, a row for each power of z. The arrow keys choose a cell.",
  columns: [
    "Ways",
    "With an even number of parts",
    "With an odd number of parts",
    "Coefficient for z = −1",
  ],
  offers: {
    copies: (value: number, copies: number | null) =>
      copies === null
        ? `Now ${whole(value)} may be used, any number of times.`
        : copies === 0
          ? `There is no ${whole(value)} to use, so this factor is 1.`
          : `Now ${whole(value)} may be used, ${copies === 1 ? "once" : `up to ${whole(copies)} times`}.`,
    exponents: (exponents: number[]) =>
      `This factor offers ${counted(exponents.length, "exponent", "exponents")}.`,
  },
  captions: {
    start: "With no factor yet, there is one way to make 0: take nothing.",
    step: {
      "1": "Each term shifts a copy of the bars, and the copies pile up.",
      z: "Each part that is taken moves a way to the right, and one row down.",
      "-1": "Each part flips the sign of the shifted copy, and opposite bars cancel.",
    },
    done: {
      "1": "Each bar counts the ways to make its total. Select one to see them.",
      z: "The exponent of q is the total, and that of z the number of parts. Select a cell.",
      "-1": "A way counts +1 if its number of parts is even, and −1 if it is odd.",
    },
  },
  ways: {
    title: (count: bigint, total: number, length: number | null) =>
      `${amount(count)} ${count === 1n ? "way" : "ways"} to make ${whole(total)}${length === null ? "" : ` with ${counted(length, "part", "parts")}`}`,
    soFar: (used: number, all: number) =>
      `With ${used} of the ${counted(all, "factor", "factors")}.`,
    hint: "Choose one to mark its term in each factor.",
    none: "No choice of terms gives this.",
    cancel: (even: bigint, odd: bigint, left: bigint) =>
      `${amount(even)} even − ${amount(odd)} odd = ${amount(left)}`,
    franklin: "See how Franklin’s move pairs them off",
    open: (sum: string) => `Open ${sum} in the Ferrers view`,
    anyLength: "Any number of parts",
    earlier: "Earlier ways",
    later: "Later ways",
  },
};
