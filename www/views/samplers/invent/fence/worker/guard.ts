// Watches one attempt after another, and says what went wrong and in which line.
import type { Limit } from "../../../../../engine/types";
import { refusalOf } from "../refusal";
import type { Failure } from "../types";

const LONGEST_MESSAGE = 300;
/** As Chromium, WebKit and Firefox word them. */
const RECURSION = /call stack size|too much recursion/i;
const MEMORY =
  /^(Range|Internal)Error: .*(out of memory|invalid string length|allocation|too big|maximum BigInt)/i;
const UNKNOWN_NAME =
  /^ReferenceError: (?:Can't find variable: |assignment to undeclared variable )?(\S+)(?: is not defined)?$/;

function textOf(thrown: unknown): string {
  try {
    return String(thrown).slice(0, LONGEST_MESSAGE);
  } catch {
    return "?";
  }
}

export class Guard {
  /** The first breach. It stands even if the program catches what it throws. */
  private breach: Failure | undefined;
  /** What the latest attempt threw. */
  private thrown: { value: unknown } | undefined;
  private throwLine: number | undefined;
  private turnsLeft = 0;
  /** The runtime's own lists, between attempts, are not charged. */
  private entriesLeft = Number.POSITIVE_INFINITY;
  /** Each loop's turns, by its line, once half of all are used. */
  private readonly lateTurns = new Map<number, number>();
  private readonly turns: number;
  private readonly entries: number;

  constructor(
    private readonly limits: Limit[],
    private readonly linesBefore: number,
  ) {
    this.turns = this.limit("INVENT_TURNS");
    this.entries = this.limit("INVENT_ENTRIES");
  }

  limit(id: string): number {
    return this.limits.find((each) => each.id === id)?.max ?? 0;
  }

  attempt<T>(run: (turn: Guard["turn"], at: Guard["at"], names: object) => T, names: object): T {
    this.check();
    this.turnsLeft = this.turns;
    this.entriesLeft = this.entries;
    this.thrown = this.throwLine = undefined;
    if (this.lateTurns.size > 0) this.lateTurns.clear();
    try {
      return run(this.turn, this.at, names);
    } catch (value) {
      this.thrown = { value };
      throw value;
    } finally {
      this.entriesLeft = Number.POSITIVE_INFINITY;
    }
  }

  check(): void {
    if (this.breach) throw new Error("The program was stopped.");
  }

  refuse(failure: Failure): never {
    const error = new Error("The program was stopped.");
    this.entriesLeft = Number.POSITIVE_INFINITY;
    this.breach ??= { line: this.lineOf(error), ...failure };
    // A program that catches this must get no further with loops or lists.
    this.turnsLeft = this.entriesLeft = 0;
    throw error;
  }

  /** Called before so many entries of a list or a text are made or visited. */
  charge(entries: number): void {
    if (!(entries > 0)) return;
    if (entries > this.entriesLeft) this.refuse({ code: "memory" });
    this.entriesLeft -= entries;
  }

  private readonly turn = (line: number): void => {
    if (--this.turnsLeft > this.turns / 2) return;
    this.lateTurns.set(line, (this.lateTurns.get(line) ?? 0) + 1);
    if (this.turnsLeft > 0) return;
    // The loops still running are the endless one and those nested in it. The nested ones turn more
    // often, so blame the one with the fewest turns.
    const fewest = Math.min(...this.lateTurns.values());
    const blamed = Array.from(this.lateTurns).find((each) => each[1] === fewest);
    this.refuse({ code: "endlessLoop", line: blamed?.[0] });
  };

  /** Only an `Error` knows its own line. */
  private readonly at = (line: number): void => {
    this.throwLine = line;
  };

  /** The innermost of the student's lines in an error's stack. */
  private lineOf(thrown: unknown): number | undefined {
    const stack = thrown instanceof Error ? String(thrown.stack) : "";
    const lines = Array.from(stack.matchAll(/blob:.*:(\d+):\d+\)?$/gm), (found) =>
      Number(found[1]),
    );
    const line = lines.find((each) => each > this.linesBefore);
    return line && line - this.linesBefore;
  }

  /** Why the engine ended with `error`. */
  explain(error: unknown): Failure {
    const refusal = refusalOf(error);
    if (this.breach) return this.breach;
    const { value } = this.thrown ?? { value: error };
    const line = this.lineOf(value) ?? this.throwLine;
    const message = textOf(value);
    if (refusal && (!this.thrown || message.startsWith("DiceError"))) {
      const atDie = ["badDie", "endlessChoices", "pastLimit"].includes(refusal.code);
      return { ...refusal, line: atDie ? line : undefined };
    }
    if (RECURSION.test(message)) return { code: "endlessRecursion", line };
    if (MEMORY.test(message)) return { code: "memory", line };
    const name = message.match(UNKNOWN_NAME)?.[1];
    return name ? { code: "unknownName", name, line } : { code: "thrown", message, line };
  }
}
