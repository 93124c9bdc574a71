// Works out a formula as the page prints it, so that a test checks the page's TeX and not a copy.
import assert from "node:assert/strict";
import { choose, factorial, product, range, sum } from "../brute.js";

const FUNCTIONS = {
  "\\cos": Math.cos,
  "\\cosh": Math.cosh,
  "\\sinh": Math.sinh,
  "\\arcsin": Math.asin,
  "\\arctan": Math.atan,
};
const OF_TWO = { "\\frac": (a, b) => a / b, "\\tfrac": (a, b) => a / b, "\\binom": choose };
const BIG_OPERATORS = { "\\sum": sum, "\\prod": product };
const RELATIONS = {
  "=": (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a)),
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "\\le": (a, b) => a <= b,
  "\\ge": (a, b) => a >= b,
};
const ENDS_A_TERM = [undefined, "+", "-", ")", "}", "]", ",", ...Object.keys(RELATIONS)];

/** Spacing, and the dots of a sum or product that goes on. */
const IGNORED = /\\(left|right|textstyle|[,;])|[+-]?\s*\\c?dots/g;

/** Each rule returns a function from the values of the letters to a number. */
function parse(tex) {
  const tokens = tex.replace(IGNORED, " ").match(/\\[a-z]+|\d+(\.\d+)?|\S/g);
  const skip = (token) => tokens[0] === token && tokens.shift();

  function closedBy(token, inner) {
    assert.equal(tokens.shift(), token, tex);
    return inner;
  }

  function bigOperator(combine) {
    const [lower, upper] = ["_", "^"].map((sign) => (skip(sign) ? limit() : ""));
    const body = term();
    const [, letter, first] = lower.match(/^(\w)=(\d+)$/) ?? [];
    const indices = (at) =>
      letter ? range(+first, evaluate(upper, at)).map((index) => ({ [letter]: index })) : at.over;
    return (at) => combine(indices(at).map((index) => body({ ...at, ...index })));
  }

  /** A subscript or a limit, as text. */
  function limit() {
    return skip("{")
      ? closedBy("}", tokens.splice(0, tokens.indexOf("}")).join(""))
      : tokens.shift();
  }

  function letter(name) {
    const full = (skip("_") ? `${name}_${limit()}` : name).replace("\\", "");
    // p(n) is a call, but k(n+1) is a product.
    if (!/^(p|P|F|f|psi|varphi|sigma)$/.test(full) || !skip("(")) {
      return (at) => ({ pi: Math.PI, e: Math.E, ...at })[full] ?? assert.fail(`${full} in ${tex}`);
    }
    const given = [expression()];
    while (skip(",")) given.push(expression());
    return closedBy(")", (at) => at[full](...given.map((each) => each(at))));
  }

  function atom() {
    const token = tokens.shift();
    if (/^\d/.test(token)) return () => Number(token);
    if (token === "(" || token === "{") return closedBy(token === "(" ? ")" : "}", expression());
    if (token in BIG_OPERATORS) return bigOperator(BIG_OPERATORS[token]);
    if (token in FUNCTIONS) return apply(FUNCTIONS[token], atom());
    if (token in OF_TWO) return apply(OF_TWO[token], atom(), atom());
    if (token !== "\\sqrt") return letter(token);
    const degree = skip("[") ? closedBy("]", expression()) : () => 2;
    return apply((value, root) => value ** (1 / root), atom(), degree);
  }

  function factor() {
    const base = atom();
    if (skip("!")) return apply(factorial, base);
    return skip("^") ? apply(Math.pow, base, atom()) : base;
  }

  function term() {
    let left = factor();
    while (!ENDS_A_TERM.includes(tokens[0])) {
      skip("\\cdot");
      left = apply(skip("/") ? (a, b) => a / b : (a, b) => a * b, left, factor());
    }
    return left;
  }

  function expression() {
    let left = tokens[0] === "-" ? () => 0 : term();
    while (tokens[0] === "+" || tokens[0] === "-")
      left = apply(tokens.shift() === "+" ? (a, b) => a + b : (a, b) => a - b, left, term());
    return left;
  }

  const [sides, relations] = [[expression()], []];
  while (tokens[0] in RELATIONS) {
    relations.push(RELATIONS[tokens.shift()]);
    sides.push(expression());
  }
  assert.deepEqual(tokens, [], `The end of ${tex} was not understood.`);
  return { sides, relations };
}

const apply =
  (operation, ...operands) =>
  (at) =>
    operation(...operands.map((operand) => operand(at)));

/**
 * The value of the formula's last side. `at` gives its letters their values, and a sum or product
 * without finite limits runs through `at.over`, as in `[{ j: 0 }, { j: 1 }]`.
 */
export const evaluate = (tex, at = {}) => parse(tex).sides.at(-1)(at);

export function holds(tex, at = {}) {
  const { sides, relations } = parse(tex);
  assert.ok(relations.length > 0, `${tex} claims nothing.`);
  const values = sides.map((side) => side(at));
  return relations.every((relation, place) => relation(values[place], values[place + 1]));
}

export function assertHolds(tex, at) {
  assert.ok(holds(tex, at), `${tex} fails at ${JSON.stringify(at)}`);
}

/** For `over`: the letter takes each whole number from `first` to `last`. */
export const each = (letter, first, last) =>
  range(first, last).map((value) => ({ [letter]: value }));
