//! JavaScript calls for programs that draw with dice. `dice.js` is their other half.

use std::cell::Cell;

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::answer::{Whole, answer};
use super::argument::{Argument, optional, required, wrong};
use super::clock::{now, report_progress};
use crate::limits::partition::NUMBER;
use crate::limits::program::{DIE_WEIGHTS, INVENT, INVENT_CODE, INVENT_DRAWS};
use crate::page::invent::costs::{SamplerCost, costs};
use crate::page::invent::{self, Growth, ProgramDraws, ProgramLevel};
use crate::sample::program::{Odds, law_of_program};
use crate::sample::{Budget, Dice, Die, DieFault, Halt};
use crate::{Partition, UBig};

#[wasm_bindgen(module = "/src/wasm/dice.js")]
extern "C" {
    type Player;
    #[wasm_bindgen(constructor)]
    fn new(program: &JsValue) -> Player;
    #[wasm_bindgen(method, catch)]
    fn play(
        this: &Player,
        choose: &mut dyn FnMut(u32, f64, JsValue) -> f64,
    ) -> Result<Option<Vec<u32>>, JsValue>;
    #[wasm_bindgen(method, js_name = shownResult)]
    fn shown_result(this: &Player) -> String;
    #[wasm_bindgen(method, js_name = shownArguments)]
    fn shown_arguments(this: &Player) -> Vec<String>;
    #[wasm_bindgen(method, js_name = shownAnswer)]
    fn shown_answer(this: &Player, place: f64) -> String;
}

/// What `dice.js` is told in place of an answer.
const OVER: f64 = -1.0;
const FAILED: f64 = -2.0;

/// A JavaScript function, and what it has thrown of its own accord.
struct Program {
    player: Player,
    thrown: Cell<Option<JsValue>>,
}

impl Argument for Program {
    fn read(name: &str, value: &JsValue) -> crate::Result<Self> {
        if !value.is_function() {
            return Err(wrong(name, "expected a function"));
        }
        Ok(Self { player: Player::new(value), thrown: Cell::new(None) })
    }
}

impl Program {
    fn attempt(&self, dice: &mut Dice) -> Result<Result<Vec<u32>, String>, Halt> {
        let played = self.player.play(&mut |die, options, weights| match self
            .choose(dice, die, options, &weights)
        {
            Ok(place) => place as f64,
            Err(_) if dice.has_failed() => FAILED,
            Err(_) => OVER,
        });
        match played {
            Ok(_) if dice.has_stopped() => Err(Halt(())),
            Ok(parts) => Ok(parts.ok_or_else(|| self.player.shown_result())),
            Err(thrown) => {
                self.thrown.set(Some(thrown).filter(|_| !dice.has_stopped()));
                Err(Halt(()))
            }
        }
    }

    /// As `attempt`, with a sign of life for the page.
    fn watched(&self, dice: &mut Dice) -> Result<Result<Vec<u32>, String>, Halt> {
        report_progress(0.0);
        self.attempt(dice)
    }

    fn choose(
        &self,
        dice: &mut Dice,
        die: u32,
        options: f64,
        given: &JsValue,
    ) -> Result<u64, Halt> {
        let (die, odds) = match die {
            0 => {
                let sides = whole(options, DieFault::Sides);
                if sides == Err(DieFault::Inexact) {
                    return Err(dice.fail(NUMBER.exceeded()));
                }
                (Die::Roll, sides.and_then(Odds::roll))
            }
            1 if given.is_undefined() => (Die::Coin, Odds::roll(2)),
            1 => {
                let number =
                    |place| weight(&given.unchecked_ref::<Array>().get(place), DieFault::Odds);
                (Die::Coin, number(0).and_then(|wins| Odds::coin(wins, number(1)?)))
            }
            2 if given.is_undefined() => (Die::Pick, Odds::pick(options as usize, None)),
            2 if given.is_null() => (Die::Pick, Err(DieFault::Weights)),
            2 => {
                let list: &Array = given.unchecked_ref();
                DIE_WEIGHTS.check(list.length()).map_err(|past| dice.fail(past))?;
                let weights: Result<_, _> =
                    list.iter().map(|each| weight(&each, DieFault::Weights)).collect();
                (Die::Pick, weights.and_then(|weights| Odds::pick(options as usize, Some(weights))))
            }
            _ => return dice.restart(),
        };
        let words = |place| (self.player.shown_arguments(), self.player.shown_answer(place as f64));
        dice.choose(die, odds, &words)
    }
}

fn whole(number: f64, otherwise: DieFault) -> Result<u64, DieFault> {
    if number < 0.0 || number.fract() != 0.0 {
        Err(otherwise)
    } else if number > NUMBER.max as f64 {
        Err(DieFault::Inexact)
    } else {
        Ok(number as u64)
    }
}

fn weight(value: &JsValue, otherwise: DieFault) -> Result<UBig, DieFault> {
    match value.as_f64() {
        Some(number) => whole(number, otherwise).map(UBig::from),
        None if value.is_bigint() => Whole::read("", value).map(|big| big.0).or(Err(otherwise)),
        None => Err(otherwise),
    }
}

#[wasm_bindgen(typescript_custom_section)]
const DECLARATIONS: &str = r"
/** A program's only source of chance. */
export interface Dice {
  /** A number from 1 to `sides`, each as likely. */
  roll(sides: number | bigint): number;
  /** True with the chance wins/outOf, by default 1/2. */
  coin(wins?: number | bigint, outOf?: number | bigint): boolean;
  /** One of the options, in proportion to its whole weight, which may be 0. */
  pick<T>(options: readonly T[], weights?: readonly (number | bigint)[]): T;
  /** Throws this attempt away, even if the program catches what it throws. */
  restart(): never;
}
/** Returns the parts of a partition, in any order. */
export type Program = (dice: Dice) => readonly (number | bigint)[];
export interface Engine {
  /** The exact law of a program, found by running it along every sequence of choices. */
  lawOf(n: number, program: Program, budget?: Budget): ProgramLaw;
}";

/// `lawOf`. It does not use `calls!`, because what the program throws must reach the caller
/// unchanged.
#[wasm_bindgen(js_namespace = Engine, js_name = lawOf, skip_typescript)]
pub fn law_of(n: JsValue, program: JsValue, budget: JsValue) -> Result<JsValue, JsValue> {
    let mut thrown = None;
    let law = answer(|| {
        let (n, program): (u32, Program) = (required("n", &n)?, required("program", &program)?);
        let budget: Budget = optional("budget", &budget)?.unwrap_or_default();
        let law = law_of_program(n, budget, &mut |dice| program.attempt(dice));
        thrown = program.thrown.take();
        law
    });
    thrown.map_or(law, Err)
}

calls! {
    in Internal;

    /// Refuses a task for the fence that is past a limit. Gives n back.
    checkProgram(n: u32, characters: u32, draws: u32) -> u32 =
        INVENT.check(n).and(INVENT_CODE.check(characters)).and(INVENT_DRAWS.check(draws)).map(|()| n)?;
    /// A program's law as the table shows it. A `hasty` search gives up sooner.
    programLevel(n: u32, program: Program, hasty: bool) -> ProgramLevel =
        invent::level(n, &mut |dice| program.watched(dice), hasty, &now)?;
    /// Counts a program's draws with seeded dice.
    programDraws(n: u32, program: Program, seed: u64, draws: u32, succeeds: bool) -> ProgramDraws =
        invent::draws(n, &mut |dice| program.watched(dice), seed, draws, succeeds, &now)?;
    /// The restarts and choices for one draw of Algorithms 1–5.
    samplerCosts(n: u32) -> Vec<SamplerCost> = costs(n)?;
    /// Each row to which a cell can be added, with the partition that this gives.
    growths(parts: Partition) -> Vec<Growth> = invent::growths(&parts)?;
}
