// Makes the worker's script: the runtime, and after it the student's code as a function.
import tokensOf from "js-tokens";
import type { Failure } from "./types";
import runtime from "./worker/main?as-text";

/**
 * Globals that the runtime needs. It gets them as arguments, because `lockDown` takes them away
 * from the student's code.
 */
const KEPT =
  "self,Array,ArrayBuffer,DataView,Float64Array,Reflect,TextDecoder,Uint8Array,Uint32Array";
const BEFORE = `"use strict";((${KEPT})=>{${runtime}\n})(${KEPT});\n`;
const NAMES = "n,roll,coin,pick,restart,p,P,corners,addCell,conjugate";
const [OPENING, CLOSING] = ["([{", ")]}"];

export const LINES_BEFORE = BEFORE.split("\n").length - 1;

interface Token {
  text: string;
  line: number;
  /** Not a blank or a comment. */
  counts: boolean;
}

function tokens(code: string): Token[] {
  let line = 1;
  return Array.from(tokensOf(code), ({ type, value }) => {
    const token = { text: value, line, counts: !/Space|Line|Comment/.test(type) };
    line += value.split(/\r\n?|[\n\u2028\u2029]/).length - 1;
    return token;
  });
}

const isOneOf = (signs: string, text: string): boolean => text.length === 1 && signs.includes(text);

/** Puts a call of `turn` into the condition of every loop, and of `at` into every `throw`. */
function guarded(code: string, turn: string, at: string): string {
  const all = tokens(code);
  const words = all.filter(({ counts }) => counts);
  /** For each open bracket, the line of the `for` whose condition is still to come. */
  const open: (number | undefined)[] = [];
  const added = new Map<Token, string>();
  words.forEach((token, place) => {
    const [before, next] = [words[place - 1], words[place + 1]?.text];
    const keyword = words[place - 2]?.text.endsWith(".") ? undefined : before?.text;
    const { text, line } = token;
    if (isOneOf(OPENING, text)) open.push(text === "(" && keyword === "for" ? line : undefined);
    if (isOneOf(CLOSING, text)) open.pop();
    if (text === "(" && keyword === "while" && next !== ")") added.set(token, `${turn}(${line}),`);
    if (text === ";" && open.at(-1)) {
      added.set(token, `${turn}(${open.at(-1)}),${next === ";" ? "true" : ""}`);
      open[open.length - 1] = undefined;
    }
    if (text === "throw" && before?.text !== "." && next !== ":")
      added.set(token, ` ${at}(${line}),`);
  });
  return all.map((token) => token.text + (added.get(token) ?? "")).join("");
}

/**
 * The code cannot guess the names of its guards. Nor can it close our brackets to run outside its
 * function: the `break` would then lack its label, which is a syntax error.
 */
export function workerScript(code: string): string {
  const secret = `$${crypto.getRandomValues(new Uint32Array(2)).join("")}`;
  const [turn, at] = [`${secret}turn`, `${secret}at`];
  const body = `${secret}:{${guarded(code, turn, at)}\n;break ${secret}}`;
  return `${BEFORE}self.studentProgram=(${turn},${at},{${NAMES}})=>{${body}};`;
}

/** A browser blames the end of the script for a bracket that is never closed. */
function lonelyBracket(code: string): Token | undefined {
  const open: Token[] = [];
  for (const token of tokens(code)) {
    if (isOneOf(OPENING, token.text)) open.push(token);
    if (!isOneOf(CLOSING, token.text)) continue;
    const partner = OPENING[CLOSING.indexOf(token.text)];
    if (!open.some(({ text }) => text === partner)) return token;
    const last = open.pop();
    if (last?.text !== partner) return last;
  }
  return open.pop();
}

/** @param line in the worker's script */
export function syntaxFailure(code: string, message: string, line: number): Failure {
  const own = line > LINES_BEFORE ? line - LINES_BEFORE : undefined;
  const last = code.trimEnd().split("\n").length;
  const lonely = lonelyBracket(code);
  // An earlier fault, such as a quote that is never closed, may be what hides the partner.
  if (lonely && !(own && own < lonely.line) && !hasOpenText(code)) {
    return { code: "bracket", bracket: lonely.text, line: lonely.line };
  }
  const plain = message.replace(/^(Uncaught )?SyntaxError: /, "").slice(0, 300);
  return { code: "syntax", message: plain, line: own && Math.min(own, last) };
}

const hasOpenText = (code: string): boolean =>
  [...tokensOf(code)].some((token) => "closed" in token && !token.closed);
