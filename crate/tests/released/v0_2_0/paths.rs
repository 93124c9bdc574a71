//! Every public item that the release added, as its rustdoc lists them, module by module.

#![allow(clippy::type_complexity, reason = "signatures are spelled out on purpose")]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;
use std::panic::{RefUnwindSafe, UnwindSafe};

use partition_explorer::*;
use rand::distr::Distribution;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::checks::{Auto, Data};

variants!(Error { Program(sample::ProgramError) });
implements!(Error: From<sample::ProgramError>);

const _: fn(Compositions) -> composition::Compositions = |same| same;
const _: fn(Partitions) -> order::Partitions = |same| same;
const _: fn(Rules) -> rules::Rules = |same| same;
const _: fn(UniformPartition) -> sample::UniformPartition = |same| same;

const _: fn(&Partition) -> Result<Partition> = bijection::add_one;
const _: fn(&Partition) -> Result<Partition> = bijection::add_one_inverse;
const _: fn(&Partition) -> Result<Partition> = bijection::fibonacci;
const _: fn(&Partition) -> Result<Partition> = bijection::fibonacci_inverse;
const _: fn(&Partition) -> Result<Partition> = bijection::glaisher;
const _: fn(&Partition) -> Result<Partition> = bijection::glaisher_inverse;
const _: fn(&Partition) -> Result<Partition> = bijection::sylvester;
const _: fn(&Partition) -> Result<Partition> = bijection::sylvester_inverse;
const _: fn(&Partition) -> Result<Partition> = bijection::triangle_largest;
const _: fn(&Partition) -> Result<Partition> = bijection::triangle_length;
const _: fn(&Partition) -> Result<Partition> = bijection::unfold_hooks;
const _: fn(&Partition) -> Result<Partition> = bijection::unfold_hooks_inverse;
const _: fn(&Partition, u32) -> Result<Partition> = bijection::glaisher_base;
const _: fn(&Partition, u32) -> Result<Partition> = bijection::glaisher_base_inverse;
const _: fn(&Partition, u32) -> Result<Partition> = bijection::triangle_largest_inverse;
const _: fn(&Partition, u32) -> Result<Partition> = bijection::triangle_length_inverse;
const _: fn(&Partition) -> Result<Option<Partition>> = bijection::franklin_partner;
const _: fn(&Partition, u32) -> Result<(Partition, bijection::Block)> = bijection::n_fold;
const _: fn(&Partition, bijection::Block) -> Result<(Partition, u32)> = bijection::n_fold_inverse;
const _: fn(&[u32]) -> Result<Vec<bijection::Sign>> = bijection::plus_or_comma;
const _: fn(&[bijection::Sign]) -> Result<Vec<u32>> = bijection::plus_or_comma_inverse;

readable!(bijection::BijectionEntry { least_n: u32 });

implements!(bijection::Block: Data, Copy, Eq, Hash);
const _: fn(u32, u32, u32) -> Result<bijection::Block> = bijection::Block::new;
const _: fn(bijection::Block) -> u32 = bijection::Block::part;
const _: fn(bijection::Block) -> u32 = bijection::Block::copies;
const _: fn(bijection::Block) -> u32 = bijection::Block::cell;

exhaustive!(bijection::Sign { Plus, Comma });
implements!(bijection::Sign: Data, Copy, Eq, Hash);

implements!(Compositions: Auto, Debug, Clone);
implements!(&'static Compositions: IntoIterator<Item = Vec<u32>>);
const _: fn(u32) -> Result<Compositions> = Compositions::new;
const _: fn(u32, &Rules) -> Result<Compositions> = Compositions::with_rules;
const _: fn(&Compositions) -> &UBig = Compositions::count;
const _: fn(&Compositions) -> composition::CompositionIter = Compositions::iter;
const _: fn(&Compositions, &UBig, Option<u32>) -> Result<Vec<Vec<u32>>> = Compositions::list;
const _: fn(&Compositions, &[u32]) -> Result<UBig> = Compositions::rank;
const _: fn(&Compositions, &UBig) -> Result<Vec<u32>> = Compositions::unrank;

implements!(composition::CompositionIter: Auto, Debug, Clone, FusedIterator<Item = Vec<u32>>);

const _: fn(u32) -> Result<UBig> = count::partitions;
const _: fn(&count::Triangle, u32, u32) -> Option<u32> = count::Triangle::get;

variants!(input::InputError {
    SeveralPartitions, SkewShape, UnknownFunction { name: String },
    AmbiguousColon { left: String, right: String }, BadFrobenius,
    WrongLength { length: u64, claimed: u64 },
});

const _: limits::Limit = limits::feasible::WORKBOOK_BYTES;
const _: limits::Limit = limits::partition::LATTICE_WEIGHT;
const _: limits::Limit = limits::program::ATTEMPT_CHOICES;
const _: limits::Limit = limits::program::DIE_WEIGHTS;
const _: limits::Limit = limits::program::DRAW_RESTARTS;
const _: limits::Limit = limits::program::INVENT;
const _: limits::Limit = limits::program::INVENT_CODE;
const _: limits::Limit = limits::program::INVENT_DRAWS;
const _: limits::Limit = limits::program::INVENT_ENTRIES;
const _: limits::Limit = limits::program::INVENT_PATHS;
const _: limits::Limit = limits::program::INVENT_SECONDS;
const _: limits::Limit = limits::program::INVENT_TURNS;
const _: limits::Limit = limits::program::INVENT_WORK_SECONDS;
const _: limits::Limit = limits::program::PROGRAM;
const _: limits::Limit = limits::program::SEARCH_DEPTH;
const _: limits::Limit = limits::program::SEARCH_SIZE;
const _: limits::Limit = limits::program::SEARCH_STEPS;
const _: limits::Limit = limits::program::WEIGHT_BITS;

const _: fn(u32, &Rules) -> Result<order::Family> = order::Family::with_rules;

implements!(Partitions: Auto, Debug, Clone, FusedIterator<Item = Partition>);
const _: fn(u32) -> Result<Partitions> = Partitions::new;
const _: fn(u32, &Rules) -> Result<Partitions> = Partitions::with_rules;
const _: fn(&mut Partitions) -> Option<&[u32]> = Partitions::next_parts;

implements!(Partition: AsRef<[u32]>);
implements!(Vec<u32>: From<Partition>);

const _: fn(&Rules, u32) -> Result<UBig> = Rules::count;

readable!(sample::Budget { paths: u64 });
implements!(sample::Budget: Data, Copy, Eq, Default, DeserializeOwned);
const _: fn(u64) -> sample::Budget = sample::Budget::paths;

readable!(sample::Choice {
    die: sample::Die, arguments: Vec<String>, answer: String, chance: sample::Exact,
});
implements!(sample::Choice: Data, Serialize);

readable!(sample::ChoicePath { choices: Vec<sample::Choice>, omitted: u64, chance: sample::Exact });
implements!(sample::ChoicePath: Data, Serialize, Display);

type OrHalt<T> = std::result::Result<T, sample::Halt>;

implements!(sample::Dice: Debug, Unpin, UnwindSafe, RefUnwindSafe);
const _: fn(&mut sample::Dice, u32) -> OrHalt<u32> = sample::Dice::roll;
const _: fn(&mut sample::Dice, u64, u64) -> OrHalt<bool> = sample::Dice::coin;
const _: for<'a> fn(&mut sample::Dice, &'a [char]) -> OrHalt<&'a char> = sample::Dice::pick;
const _: fn(&mut sample::Dice) -> OrHalt<char> = sample::Dice::restart;
generic!(sample::Dice::pick_weighted(
    it: &mut sample::Dice, options: &'static [char],
    weights: impl IntoIterator<Item: Into<UBig>>
) -> OrHalt<&'static char>);

variants!(sample::Die { Roll, Coin, Pick });
implements!(sample::Die: Data, Copy, Eq, Serialize);

variants!(sample::DieFault { Sides, Odds, Options, Weights, Lengths, AllZero, Inexact });
implements!(sample::DieFault: Data, Copy, Eq, Serialize, std::error::Error, Display);

readable!(sample::Exact { numerator: IBig, denominator: UBig, value: f64 });
implements!(sample::Exact: Data, Serialize, From<dashu_ratio::RBig>);

exhaustive!(sample::Fairness { Fair, Biased, Undecided });
implements!(sample::Fairness: Data, Copy, Eq, Serialize);

implements!(sample::Halt: Auto, Debug);

variants!(sample::ProgramError {
    BadDie { call: String, fault: sample::DieFault },
    NoPartition { returned: String, path: Box<sample::ChoicePath> },
    OtherSum { n: u32, parts: Vec<u32>, sum: u64, path: Box<sample::ChoicePath> },
    NotRepeatable, EndlessChoices, AlwaysRestarts, EndlessRestarts,
});
implements!(sample::ProgramError: Data, Serialize, std::error::Error, Display);

readable!(sample::ProgramLaw {
    rows: Vec<sample::LawRow>, complete: bool, verdict: sample::Fairness, unexplored: Fraction,
    restart_chance: Fraction, choices_per_draw: Fraction, paths: u64,
});
implements!(sample::ProgramLaw: Data, Eq, Serialize);

generic!(sample::law_of(
    n: u32, program: impl FnMut(&mut sample::Dice) -> OrHalt<Vec<u32>>
) -> Result<sample::ProgramLaw>);
generic!(sample::law_within(
    n: u32, budget: sample::Budget, program: impl FnMut(&mut sample::Dice) -> OrHalt<Vec<u32>>
) -> Result<sample::ProgramLaw>);

variants!(sample::SamplerId { CompositionTriangle });

implements!(UniformPartition: Auto, Debug, Clone, Distribution<Partition>);
const _: fn(u32) -> Result<UniformPartition> = UniformPartition::new;
const _: fn(u32, &Rules) -> Result<UniformPartition> = UniformPartition::with_rules;

readable!(table::Choices {
    sheet: Option<String>, column: Option<String>, row: Option<u32>, tally: Option<String>,
    leave_out: Vec<u32>, put_back: Vec<u32>, only: Vec<(String, String)>, sum_by: Option<String>,
    each_row: bool,
});
implements!(table::Choices: Data, Default, DeserializeOwned);

variants!(table::Doubt { Summary, Heading, Annotated, Numbering });
implements!(table::Doubt: Data, Copy, Serialize);

variants!(table::TableError {
    DoubtfulCounts { doubt: table::Doubt, places: Vec<u32>, across: bool },
    RepeatedLabels { column: String, label: String }, NumberingColumn { name: String },
    UnknownLabels { name: String, columns: Vec<String> }, SeveralSheets { sheets: Vec<String> },
    UnknownSheet { name: String, sheets: Vec<String> }, LockedWorkbook, DamagedWorkbook,
    UncomputedFormula { row: u32 },
});

variants!(table::TableNote {
    Sheet { name: String }, RepeatedLabel { column: String, label: String },
});

const _: fn(&[u8], &table::Choices) -> Result<table::Counts> = table::read_counts_with;
