// A view's state, kept in the link.
import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { type Attempt, attempt } from "../engine/local";
import { language } from "../words/catalogue";
import { address, changeQuery } from "./address";
import type { Param } from "./params";

type Params = Record<string, Param<unknown>>;
export type LinkState<P extends Params> = { [Key in keyof P]: P[Key]["initial"] };
/** With `replace`, the change adds no step for the Back button. */
export type UpdateLink<P extends Params> = (
  changes: Partial<LinkState<P>>,
  replace?: boolean,
) => void;

/** The props of a control that edits one key. The keys in `also` change along with it. */
export type Bind<P extends Params> = <Key extends keyof P>(
  key: Key,
  also?: Partial<LinkState<P>>,
) => { param: P[Key]; value: P[Key]["initial"]; onChange: (value: P[Key]["initial"]) => void };

/** What `useLink` gives, for a view to hand to its tabs. */
export interface Linked<P extends Params> {
  state: LinkState<P>;
  update: UpdateLink<P>;
  bind: Bind<P>;
}

export interface LinkProblem {
  key: string;
  text: string;
  error: Error;
}

/** The values in the link that could not be read. The view shows them, and uses its defaults. */
export const linkProblems = signal<LinkProblem[]>([]);

interface ParsedValue {
  source: string;
  result: Attempt<unknown>;
}

export function useLink<P extends Params>(params: P): [LinkState<P>, UpdateLink<P>, Bind<P>] {
  // A value keeps its identity while its text is unchanged, so it can be a hook's dependency.
  const parsedValues = useRef(new Map<string, ParsedValue>()).current;
  const state: Record<string, unknown> = {};
  const problems: LinkProblem[] = [];
  for (const [key, param] of Object.entries(params)) {
    const text = address.value.query[key];
    state[key] = param.initial;
    if (text === undefined) continue;
    let parsed = parsedValues.get(key);
    const source = `${param.bounds?.()} ${text}`;
    if (parsed?.source !== source || parsed.result.error) {
      parsed = { source, result: attempt(() => param.read(text)) };
      parsedValues.set(key, parsed);
    }
    const { value, error } = parsed.result;
    if (error) problems.push({ key, text, error });
    else state[key] = value;
  }

  const summary = JSON.stringify([language.value, problems.map(({ key, text }) => [key, text])]);
  useEffect(() => {
    if (problems.length === 0) return;
    linkProblems.value = [...linkProblems.peek(), ...problems];
    return () => {
      linkProblems.value = linkProblems.peek().filter((each) => !problems.includes(each));
    };
  }, [summary]);

  const update: UpdateLink<P> = (changes, replace) => {
    const written = Object.entries(changes).map(([key, value]) => {
      const param = params[key] as Param<unknown>;
      const text = param.write(value);
      return [key, text === param.write(param.initial) ? undefined : text];
    });
    changeQuery(Object.fromEntries(written), replace);
  };
  const bind: Bind<P> = (key, also = {}) => ({
    param: params[key],
    value: (state as LinkState<P>)[key],
    onChange: (value) => update({ [key]: value, ...also }),
  });
  return [state as LinkState<P>, update, bind];
}
