import { counted, roughly, whole } from "../../format";
import page from "./page";

export const amount = (count: bigint): string =>
  count < 1e15 && count > -1e15 ? whole(count) : `≈ ${roughly(count, 4)}`;

export default {
  page,
  tabs: { stamps: "Stamps", coins: "Coins", distinct: "Partitions", free: "Your exponents" },
  rule: "Which parts",
  kinds: {
    distinct: "Distinct parts",
    copies: "At most d copies",
    unlimited: "Unlimited",
    odd: "Odd parts",
  },
  rules: {
    distinct: "Each part is used once or not at all.",
    copies: "Each part is used up to d times.",
    unlimited: "Each part is used as often as you like.",
    odd: "Each odd part is used as often as you like.",
  },
  yours: { stamps: "Your stamps", coins: "Your coins", free: "Your factors" },
  add: { stamps: "Stamp", coins: "Coin", free: "Factor" },
  factor: (place: number) => `Factor ${place}`,
  remove: (place: number) => `Remove factor ${place}`,
  valueOf: (place: number) => `Value in factor ${place}`,
  copiesOf: (place: number) => `Copies in factor ${place}`,
  exponentsOf: (place: number) => `Exponents ${place}`,
  copiesHint: "How many you have. Leave it empty for any number.",
  partsUpTo: "Parts up to",
  postage: "Postage",
  upTo: "Show to",
  z: "What each part is marked with",
  zChoices: { "1": "Count", z: "By parts (z)", "-1": "z = −1" },
  product: "The product",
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
    predict: "What will the brackets multiply out to? Guess, then press Play.",
    start: "With no factor yet, there is one way to make 0: take nothing.",
    step: {
      "1": "Each term shifts a copy of the bars, and the copies pile up.",
      z: "Each part that is taken moves a way to the right, and one row down.",
      "-1": "Each part flips the sign of the shifted copy, and opposite bars cancel.",
    },
    done: {
      "1": "Each bar counts the ways to make its total. Choose one to see them.",
      z: "The exponent of q is the total, and that of z the number of parts. Choose a cell.",
      "-1": "A way counts +1 if its number of parts is even, and −1 if it is odd.",
    },
  },
  ways: {
    title: (count: bigint | undefined, total: number, length: number | null, soFar?: boolean) =>
      `${soFar ? "So far, " : ""}${count === undefined ? "?" : amount(count)} ${count === 1n ? "way" : "ways"} to make ${whole(total)}${length === null ? "" : ` with ${counted(length, "part", "parts")}`}`,
    from: {
      distinct: (largest: number, _d: number) => ` from distinct parts up to ${largest}`,
      copies: (largest: number, d: number) =>
        ` from parts up to ${largest}, at most ${whole(d)} of each`,
      unlimited: (largest: number, _d: number) => ` from parts up to ${largest}`,
      odd: (largest: number, _d: number) => ` from odd parts up to ${largest}`,
    },
    allowUpTo: (largest: number) => `Allow parts up to ${largest}`,
    soFar: (used: number, all: number) =>
      `With ${used} of the ${counted(all, "factor", "factors")}.`,
    hint: "Choose one to mark its terms.",
    none: "No choice of terms gives this.",
    cancel: (even: bigint, odd: bigint, left: bigint) =>
      `${amount(even)} even − ${amount(odd)} odd = ${amount(left)}`,
    franklin: "Pair them off",
    open: (sum: string) => `Open ${sum} in the Ferrers view`,
    anyLength: "Any number of parts",
  },
};
