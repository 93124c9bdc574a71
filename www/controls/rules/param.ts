// Rules as a link writes them: `length:5;partsIn:1,2,5;residues:1,4mod5;stock:5^2,1^6`.
import { engine } from "../../engine/local";
import type { Rules, StockItem } from "../../engine/types";
import type { Param } from "../../link/params";
import { shortened } from "../../words/format";
import { words as t } from "./words";

export type RuleName = keyof Rules;

/** Every rule, in the order in which they are shown, with the value it starts from. */
export const STARTING_RULES: Required<Rules> = {
  length: 3,
  minLength: 3,
  maxLength: 3,
  largestPart: 3,
  minPart: 2,
  maxPart: 3,
  maxCopies: 2,
  minGap: 2,
  partsIn: [1, 2, 5],
  residues: { modulus: 5, allowed: [1, 4] },
  stock: [
    { value: 5, copies: 2 },
    { value: 2, copies: 3 },
    { value: 1, copies: 4 },
  ],
};

export const RULE_NAMES = Object.keys(STARTING_RULES) as RuleName[];

export const NAMED_RULES = {
  odd: { residues: { modulus: 2, allowed: [1] } },
  distinct: { maxCopies: 1 },
} satisfies Record<string, Rules>;

export const COMMON_NAMES = ["odd", "distinct"] as const;

export function givenRules(rules: Rules): RuleName[] {
  return RULE_NAMES.filter((name) => rules[name] !== undefined);
}

/** Throws the engine's reason if the rules mean nothing. */
export function checked(rules: Rules): Rules {
  engine.count(0, rules);
  return rules;
}

export function readNumbers(text: string): number[] {
  const numbers = text
    .split(/[\s,;{}[\]]+/)
    .filter(Boolean)
    .map(engine.parseNumber);
  return [...new Set(numbers)].sort((one, other) => one - other);
}

/** A stock is written like the partition that uses all of it. */
export function readStock(text: string): StockItem[] {
  const { multiplicities } = engine.describe(engine.parse(text.replaceAll(",", " ")));
  return multiplicities.map(([value, copies]) => ({ value, copies }));
}

export function writeStock(stock: StockItem[], separator: string): string {
  return stock
    .map(({ value, copies }) => (copies === 1 ? value : `${value}^${copies}`))
    .join(separator);
}

function readRule(text: string): Rules {
  const [key = "", value = ""] = text.split(/[:=](.*)/s).map((piece) => piece.trim());
  const named = Object.entries(NAMED_RULES).find(([name]) => name === key.toLowerCase());
  if (named) return named[1];
  const name = RULE_NAMES.find((each) => each.toLowerCase() === key.toLowerCase());
  if (!name) throw new Error(t.unknown(shortened(key), RULE_NAMES.join(", ")));
  if (name === "partsIn") return { partsIn: readNumbers(value) };
  if (name === "stock") return { stock: readStock(value) };
  if (name !== "residues") return { [name]: engine.parseNumber(value) };
  const [allowed = "", modulus] = value.split("mod");
  if (modulus === undefined) throw new Error(t.noModulus);
  return { residues: { modulus: engine.parseNumber(modulus), allowed: readNumbers(allowed) } };
}

function writeValue(rules: Rules, name: RuleName): string {
  if (name === "residues") return `${rules.residues?.allowed}mod${rules.residues?.modulus}`;
  return name === "stock" ? writeStock(rules.stock ?? [], ",") : String(rules[name]);
}

export function rulesInLink(rules: Rules): string {
  return givenRules(rules)
    .map((name) => `${name}:${writeValue(rules, name)}`)
    .join(";");
}

/** The everyday name of one of the `rules`, if it has one. */
export function commonName(rules: Rules, name: RuleName): keyof typeof NAMED_RULES | undefined {
  const text = rulesInLink({ [name]: rules[name] });
  return COMMON_NAMES.find((each) => rulesInLink(NAMED_RULES[each]) === text);
}

/** The rules as their chips read. */
export function rulesText(rules: Rules): string {
  const texts = givenRules(rules).map((name) => {
    const common = commonName(rules, name);
    if (common) return t.named[common];
    const value = writeValue(rules, name).replaceAll(",", ", ").replace("mod", " mod ");
    const unit = name === "maxCopies" ? ` ${t.times(Number(value))}` : "";
    return `${t.labels[name]} ${value}${unit}`;
  });
  return texts.join("; ") || t.all;
}

export function rulesParam(initial: Rules = {}): Param<Rules> {
  const read = (text: string): Rules => {
    const pieces = text.split(";").filter((piece) => piece.trim());
    return checked(Object.assign({}, ...pieces.map(readRule)));
  };
  return { initial, read, write: rulesInLink };
}
