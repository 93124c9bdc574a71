//! Every public item of the release, as its rustdoc lists them, module by module.

#![allow(clippy::type_complexity, reason = "signatures are spelled out on purpose")]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::num::NonZeroU32;
use std::ops::Range;
use std::str::FromStr;

use partition_explorer::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::checks::{Auto, Data};

variants!(Error {
    Limit(limits::LimitError), Input(input::InputError), Rules(rules::RulesError),
    Series(series::SeriesError), Bijection(bijection::BijectionError), Sample(sample::SampleError),
    Table(table::TableError),
});
implements!(Error:
    Data, Serialize, std::error::Error, Display, From<limits::LimitError>, From<input::InputError>,
    From<rules::RulesError>, From<series::SeriesError>, From<bijection::BijectionError>,
    From<sample::SampleError>, From<table::TableError>,
);

literal!(Fraction { numerator: IBig, denominator: UBig });
implements!(Fraction: Data, Eq, Serialize, From<dashu_ratio::RBig>);

const _: fn(IBig) -> dashu_int::IBig = |same| same;
const _: fn(Result<u8>) -> std::result::Result<u8, Error> = |same| same;
const _: fn(UBig) -> dashu_int::UBig = |same| same;

exhaustive!(bijection::AddOneCaption { AddOne { n: u32 }, FindOne, RemoveOne { n: u32 } });
implements!(bijection::AddOneCaption: Data, Serialize);

readable!(bijection::BijectionEntry {
    id: &'static str, kinds: (bijection::MemberKind, bijection::MemberKind),
    options: (Vec<&'static str>, Vec<&'static str>),
    examples: (bijection::MapMember, bijection::MapMember),
    overview: (u32, bijection::BijectionOptions),
});
implements!(bijection::BijectionEntry: Data, Serialize);

variants!(bijection::BijectionError {
    UnknownBijection { id: String, known: Vec<&'static str> },
    MapOptionMissing { name: &'static str }, MapOptionUnused { name: &'static str },
    EvenPart { part: u32 }, DivisiblePart { part: u32, d: u32 },
    RepeatedPart { part: u32, copies: u32 }, TooManyCopies { part: u32, copies: u32, d: u32 },
    NotSelfConjugate { line: u32, row: u32, column: u32 }, NeedsAPart, HasAOne, HasNoOne,
    LengthNotNearK { length: u32, k: u32 }, LargestNotNearK { largest: u32, k: u32 },
    MissedByInjection { ones: u32, part: u32 }, NoSuchCell { cell: u32, cells: u32 },
    ZeroInComposition, NotASign { sign: u32 }, NotOnesAndSigns,
});
implements!(bijection::BijectionError: Data, Serialize, std::error::Error, Display);
const _: fn(&bijection::BijectionError, &[u32]) -> Option<Vec<bijection::StepFrame>> =
    bijection::BijectionError::picture;

literal!(bijection::BijectionLink { id: &'static str, inverse: bool });
implements!(bijection::BijectionLink: Data, Serialize);

literal!(bijection::BijectionOptions {
    inverse: bool, d: Option<u32>, k: Option<u32>, cell: Option<u32>,
});
implements!(bijection::BijectionOptions:
    Data, Copy, Default, Eq, Hash, Serialize, DeserializeOwned,
);

exhaustive!(bijection::ConjugateCaption {
    MarkEdges { largest: u32, length: u32 }, Turn { largest: u32, length: u32 },
});
implements!(bijection::ConjugateCaption: Data, Serialize);

exhaustive!(bijection::FibonacciCaption {
    FindSmallest { k: u32 }, DropTwo { n: u32, k: u32 }, Crumble { ones: u32 },
    CountOnes { ones: u32 }, JoinOnes { ones: u32 }, AddTwo { n: u32, k: u32 },
});
implements!(bijection::FibonacciCaption: Data, Serialize);

exhaustive!(bijection::FranklinCaption { Compare, Lift, Land, Clash, Retreat });
implements!(bijection::FranklinCaption: Data, Serialize);

readable!(bijection::FranklinMove {
    image: Option<Partition>, smallest: u32, diagonal: u32, outcome: bijection::FranklinOutcome,
    steps: Option<Vec<bijection::StepFrame>>,
});
implements!(bijection::FranklinMove: Data, Serialize);

exhaustive!(bijection::FranklinOutcome { RowMoves, DiagonalMoves, RowStuck, DiagonalStuck, Empty });
implements!(bijection::FranklinOutcome: Data, Copy, Eq, Serialize);

literal!(bijection::FranklinPairing {
    pairs: Vec<(Partition, Partition)>, left_over: Option<Partition>,
});
implements!(bijection::FranklinPairing: Data, Serialize);

exhaustive!(bijection::GlaisherCaption {
    FindEqual { d: u32, small: Vec<(u32, u32)> }, Merge { d: u32, small: Vec<(u32, u32)> },
    FindDivisible { d: u32, small: Vec<(u32, u32)> }, Split { d: u32, small: Vec<(u32, u32)> },
    Sort { parts: Vec<u32> }, NothingToMerge { d: u32 }, NothingToSplit { d: u32 },
});
implements!(bijection::GlaisherCaption: Data, Serialize);

exhaustive!(bijection::HookCaption {
    MarkHook { number: u32, across: u32, down: u32, leftward: bool },
    StraightenHook { number: u32, length: u32 }, MarkRow { number: u32, length: u32 },
    BendRow { number: u32, across: u32, down: u32, leftward: bool }, Gather { parts: Vec<u32> },
});
implements!(bijection::HookCaption: Data, Serialize);

literal!(bijection::MapMember { parts: Vec<u32>, options: bijection::BijectionOptions });
implements!(bijection::MapMember: Data, Eq, Hash, Serialize);

readable!(bijection::MapPairing {
    left: Vec<Vec<bijection::MapMember>>, right: Vec<Vec<bijection::MapMember>>, partners: Vec<u32>,
});
implements!(bijection::MapPairing: Data, Serialize);

exhaustive!(bijection::Mark { Plain, First, Second, Problem });
implements!(bijection::Mark: Data, Copy, Eq, Serialize);

exhaustive!(bijection::MemberKind { Partition, Composition, Signs });
implements!(bijection::MemberKind: Data, Copy, Eq, Serialize, DeserializeOwned);

readable!(bijection::Movement {
    image: Vec<u32>, undo: bijection::BijectionOptions, steps: Option<Vec<bijection::StepFrame>>,
});
implements!(bijection::Movement: Data, Serialize);

exhaustive!(bijection::NFoldCaption {
    ChosenCell { d: u32, column: u32 }, MarkBlock { d: u32, k: u32 }, LiftBlock { d: u32, k: u32 },
    CloseUp { d: u32, k: u32, rest: u32, column: u32 },
    BlockBeside { d: u32, k: u32, rest: u32, column: u32 }, RoomForBlock { d: u32, k: u32 },
    InsertBlock { n: u32, cell: u32 },
});
implements!(bijection::NFoldCaption: Data, Serialize);

literal!(bijection::ParityCount { even: u32, odd: u32 });
implements!(bijection::ParityCount: Data, Copy, Default, Eq, Serialize);

exhaustive!(bijection::PlusOrCommaCaption {
    LineUp { n: u32 }, WritePluses { signs: Vec<Option<u32>> },
    WriteCommas { signs: Vec<Option<u32>> }, ReadSigns { signs: Vec<Option<u32>> },
    CutAtCommas { signs: Vec<Option<u32>> }, StackRows { parts: Vec<u32> },
});
implements!(bijection::PlusOrCommaCaption: Data, Serialize);

exhaustive!(bijection::StartCaption { Start });
implements!(bijection::StartCaption: Data, Serialize);

variants!(bijection::StepCaption {
    StartCaption(bijection::StartCaption), FranklinCaption(bijection::FranklinCaption),
    HookCaption(bijection::HookCaption), ConjugateCaption(bijection::ConjugateCaption),
    GlaisherCaption(bijection::GlaisherCaption), SylvesterCaption(bijection::SylvesterCaption),
    TriangleLengthCaption(bijection::TriangleLengthCaption),
    TriangleLargestCaption(bijection::TriangleLargestCaption),
    AddOneCaption(bijection::AddOneCaption), FibonacciCaption(bijection::FibonacciCaption),
    PlusOrCommaCaption(bijection::PlusOrCommaCaption), NFoldCaption(bijection::NFoldCaption),
});
implements!(bijection::StepCaption:
    Data, Serialize, From<bijection::StartCaption>, From<bijection::FranklinCaption>,
    From<bijection::HookCaption>, From<bijection::ConjugateCaption>,
    From<bijection::GlaisherCaption>, From<bijection::SylvesterCaption>,
    From<bijection::TriangleLengthCaption>, From<bijection::TriangleLargestCaption>,
    From<bijection::AddOneCaption>, From<bijection::FibonacciCaption>,
    From<bijection::PlusOrCommaCaption>, From<bijection::NFoldCaption>,
);

literal!(bijection::StepCell { id: u32, row: i32, column: i32, mark: bijection::Mark });
implements!(bijection::StepCell: Data, Copy, Eq, Serialize);

literal!(bijection::StepFrame { cells: Vec<bijection::StepCell>, caption: bijection::StepCaption });
implements!(bijection::StepFrame: Data, Serialize);

exhaustive!(bijection::SylvesterCaption {
    Centre { parts: Vec<u32> }, AlignLeft { parts: Vec<u32> },
});
implements!(bijection::SylvesterCaption: Data, Serialize);

exhaustive!(bijection::TriangleLargestCaption {
    LargestOnce { k: u32 }, ShortenLargest { n: u32, k: u32 }, LargestAgain { k: u32, copies: u32 },
    DropLargest { n: u32, k: u32 }, LengthenLargest { n: u32, k: u32 }, RoomForRow { k: u32 },
    AddLargest { n: u32, k: u32 },
});
implements!(bijection::TriangleLargestCaption: Data, Serialize);

exhaustive!(bijection::TriangleLengthCaption {
    EndsInOne { k: u32 }, DropLastOne { n: u32, k: u32 }, EndsAboveOne { k: u32, smallest: u32 },
    DropColumn { n: u32, k: u32 }, AppendOne { n: u32, k: u32 }, RoomForColumn { k: u32 },
    AddColumn { n: u32, k: u32 },
});
implements!(bijection::TriangleLengthCaption: Data, Serialize);

const _: fn(&Partition) -> Vec<bijection::BijectionLink> = bijection::accepting;
const _: fn(&str, &[u32], bijection::BijectionOptions) -> Result<bijection::Movement> =
    bijection::apply;
const _: fn() -> Result<Vec<bijection::BijectionEntry>> = bijection::catalogue;
const _: fn(&Partition) -> Result<bijection::FranklinMove> = bijection::franklin;
const _: fn(u32) -> Result<bijection::FranklinPairing> = bijection::franklin_pairing;
const _: fn(&str, u32, bijection::BijectionOptions) -> Result<bijection::MapPairing> =
    bijection::pairing;
const _: fn(u32) -> Result<Vec<bijection::ParityCount>> = bijection::parity_counts;
const _: fn(bijection::MemberKind, &str) -> Result<Vec<u32>> = bijection::parse_member;
const _: fn(&str, bijection::BijectionOptions, u64) -> Result<bijection::MapMember> =
    bijection::random_member;

literal!(composition::InclusionTerm { choices: UBig, rest: u32, ways: UBig, total: IBig });
implements!(composition::InclusionTerm: Data, Serialize);

literal!(composition::PlanePoint { entries: Vec<u32>, too_large: u32, times_counted: Vec<i32> });
implements!(composition::PlanePoint: Data, Serialize);

implements!(composition::SumCounts: Debug, Clone, Auto);

exhaustive!(composition::TupleApproximation { TwoTerms, Triangle, Cauchy });
implements!(composition::TupleApproximation: Data, Copy, Eq, Serialize);

literal!(composition::TupleEstimate {
    method: composition::TupleApproximation, value: (f64, i32), relative_error: Option<(f64, i32)>,
});
implements!(composition::TupleEstimate: Data, Copy, Serialize);

literal!(composition::TupleSummary {
    count: UBig, terms: Vec<composition::InclusionTerm>, entry_law: Vec<f64>,
    estimates: Vec<composition::TupleEstimate>, plane: Option<Vec<composition::PlanePoint>>,
});
implements!(composition::TupleSummary: Data, Serialize);

implements!(composition::Tuples: Data, Copy, Eq);
const _: fn(&composition::Tuples) -> Vec<composition::InclusionTerm> =
    composition::Tuples::inclusion_exclusion;
const _: fn(&composition::Tuples, u32) -> Result<composition::TupleSummary> =
    composition::Tuples::summary;
const _: fn(u32, u32, u32, u32) -> Result<composition::Tuples> = composition::Tuples::new;
const _: fn(u32, &rules::Rules) -> Result<composition::Tuples> = composition::Tuples::from_rules;
const _: fn(&composition::Tuples) -> bool = composition::Tuples::is_empty;
const _: fn(&composition::Tuples) -> UBig = composition::Tuples::count;
const _: fn(&composition::Tuples) -> UBig = composition::Tuples::unbounded_count;
const _: fn(&composition::Tuples) -> Vec<UBig> = composition::Tuples::entry_weights;
const _: fn(&composition::Tuples) -> Result<Vec<Vec<u32>>> = composition::Tuples::list;

exhaustive!(count::CountingMethod { Coins, Euler, Divisors, Rademacher });
implements!(count::CountingMethod: Data, Copy, Eq, Serialize, DeserializeOwned);
const _: fn(count::CountingMethod) -> limits::Limit = count::CountingMethod::limit;
const _: fn(count::CountingMethod, u32, &mut dyn FnMut(f64)) -> Result<UBig> =
    count::CountingMethod::count;

literal!(count::GrowthPoint {
    n: u32,
    count: UBig,
    log_count: f64,
    log_compositions: f64,
    log_fibonacci: f64,
    log_estimate: f64,
    estimate_error: f64,
});
implements!(count::GrowthPoint: Data, Serialize);

literal!(count::RademacherStep {
    term: IBig,
    sum: IBig,
    log_distance: f64,
    log_bound: f64,
    rounds_right: bool,
});
implements!(count::RademacherStep: Data, Serialize);

literal!(count::RademacherSteps { count: UBig, decimals: u32, steps: Vec<count::RademacherStep> });
implements!(count::RademacherSteps: Data, Serialize);

literal!(count::RankClass { count: UBig, partitions: Vec<Partition> });
implements!(count::RankClass: Data, Default, Eq, Serialize);

literal!(count::RankClasses { count: UBig, classes: Vec<count::RankClass>, even: bool });
implements!(count::RankClasses: Data, Eq, Serialize);

literal!(count::RecurrenceStep {
    n: u32, terms: Vec<count::RecurrenceTerm>, total: i64, value: i64,
});
implements!(count::RecurrenceStep: Data, Eq, Serialize);

literal!(count::RecurrenceTerm { offset: u32, weight: i64, value: i64 });
implements!(count::RecurrenceTerm: Data, Eq, Serialize);

literal!(count::ResidueGrid { rows: Vec<Vec<u32>>, zero_columns: Vec<u32> });
implements!(count::ResidueGrid: Data, Eq, Serialize);

literal!(count::Triangle { rows: Vec<count::TriangleRow> });
implements!(count::Triangle: Data, Eq, Serialize);
const _: fn(u32) -> Result<count::Triangle> = count::Triangle::new;
const _: fn(&count::Triangle, u32, u32) -> u32 = count::Triangle::count;
const _: fn(&count::Triangle, u32, u32, u32) -> count::TriangleSplit = count::Triangle::split;

literal!(count::TriangleBranch { parent: count::TriangleCell, partitions: Vec<Partition> });
implements!(count::TriangleBranch: Data, Eq, Serialize);

literal!(count::TriangleCell { n: u32, k: u32, count: u32 });
implements!(count::TriangleCell: Data, Copy, Eq, PartialOrd, Ord, Serialize);

literal!(count::TriangleRow { counts: Vec<u32>, sum: u32 });
implements!(count::TriangleRow: Data, Eq, Serialize);

literal!(count::TriangleSplit {
    cell: count::TriangleCell, branches: Vec<count::TriangleBranch>,
    arrows: Vec<[count::TriangleCell; 2]>,
});
implements!(count::TriangleSplit: Data, Eq, Serialize);

const _: fn(u32, bool) -> Result<Vec<Vec<u64>>> = count::coin_table_steps;
const _: fn(u32) -> Result<Vec<count::RecurrenceStep>> = count::divisor_sum_steps;
const _: fn(u32, &UBig) -> Option<f64> = count::estimate_error;
const _: fn(u32) -> Result<Vec<count::RecurrenceStep>> = count::euler_steps;
const _: fn(u32) -> Result<Vec<count::GrowthPoint>> = count::growth;
const _: fn(u32, &mut dyn FnMut(f64)) -> Result<UBig> = count::partition_number;
const _: fn(u32) -> Result<Vec<UBig>> = count::partition_numbers;
const _: fn(u32) -> Result<count::RademacherSteps> = count::rademacher_steps;
const _: fn(u32, NonZeroU32) -> Result<count::RankClasses> = count::rank_classes;
const _: fn(NonZeroU32, NonZeroU32, NonZeroU32) -> Result<count::ResidueGrid> = count::residue_grid;

literal!(feasible::Statistics { evenness: f64, skewness: Option<f64>, median: f64 });
implements!(feasible::Statistics: Data, Copy, Serialize);

const _: fn(&Partition) -> Result<feasible::Statistics> = feasible::statistics;

variants!(input::InputError {
    Empty, NotANumber { text: String }, NotWhole { text: String }, Negative { text: String },
    TooSmall { name: String, least: u32 }, WrongSum { sum: u32, claimed: u64 },
    AmbiguousProduct { left: String, right: String }, AmbiguousThousands { text: String },
    UnclosedBracket { text: String }, Misplaced { text: String }, TupleRules,
    BadArgument { name: String, detail: String },
});
implements!(input::InputError: Data, Serialize, std::error::Error, Display);

const _: fn(&str) -> Result<UBig> = input::parse_big_number;
const _: fn(&str) -> Result<u64> = input::parse_number;

literal!(lattice::Lattice {
    tree: bool, nodes: Vec<lattice::LatticeNode>, levels: Vec<lattice::LatticeLevel>,
});
implements!(lattice::Lattice: Data, Serialize);
const _: fn(&lattice::Lattice, u32, Range<u32>) -> Vec<lattice::LatticePath> =
    lattice::Lattice::paths_to;
const _: fn(&lattice::Lattice, u32, u64) -> Result<lattice::Traffic> = lattice::Lattice::traffic;
const _: fn(u32, bool) -> Result<lattice::Lattice> = lattice::Lattice::new;

literal!(lattice::LatticeExit { cell: partition::Cell, to: Option<u32> });
implements!(lattice::LatticeExit: Data, Serialize);

literal!(lattice::LatticeLevel { start: u32, count: u32, paths: u32 });
implements!(lattice::LatticeLevel: Data, Serialize);

literal!(lattice::LatticeNode {
    parts: Partition, level: u32, paths: u32, probability: Fraction,
    exits: Vec<lattice::LatticeExit>,
});
implements!(lattice::LatticeNode: Data, Serialize);

literal!(lattice::LatticePath {
    nodes: Vec<u32>, cells: Vec<partition::Cell>, choices: Vec<u32>, one_in: u32,
});
implements!(lattice::LatticePath: Data, Serialize);

literal!(lattice::Traffic {
    walkers: u32, visits: Vec<u32>, exits: Vec<Vec<u32>>, last: lattice::LatticePath,
});
implements!(lattice::Traffic: Data, Serialize);

literal!(limits::Limit { id: &'static str, what: &'static str, max: u64 });
implements!(limits::Limit: Data, Copy, Eq, Serialize);
generic!(limits::Limit::check(it: limits::Limit, value: impl TryInto<u64>) -> Result<()>);
const _: fn(limits::Limit) -> Error = limits::Limit::exceeded;

exhaustive!(limits::LimitError { PastLimit { limit: limits::Limit } });
implements!(limits::LimitError: Data, Serialize, std::error::Error, Display);

const _: fn() -> Vec<limits::Limit> = limits::all;
const _: limits::Limit = limits::bijection::ONES;
const _: limits::Limit = limits::bijection::PAIRING_MEMBERS;
const _: limits::Limit = limits::bijection::PAIRING_SIZE;
const _: limits::Limit = limits::bijection::STEP_CELLS;
const _: limits::Limit = limits::composition::CAUCHY_POINTS;
const _: limits::Limit = limits::composition::TUPLE_LENGTH;
const _: limits::Limit = limits::composition::TUPLE_LIST;
const _: limits::Limit = limits::composition::TUPLE_SUM;
const _: limits::Limit = limits::count::COUNTING_STEPS;
const _: limits::Limit = limits::count::GROWTH;
const _: limits::Limit = limits::count::PARTITION_NUMBER;
const _: limits::Limit = limits::count::PARTITION_TABLE;
const _: limits::Limit = limits::count::QUADRATIC_METHOD;
const _: limits::Limit = limits::count::RADEMACHER_STEPS;
const _: limits::Limit = limits::count::RESIDUE_CELLS;
const _: limits::Limit = limits::count::RESIDUE_MODULUS;
const _: limits::Limit = limits::count::TRIANGLE_ROWS;
const _: limits::Limit = limits::feasible::DATA_BYTES;
const _: limits::Limit = limits::feasible::DATA_CELLS;
const _: limits::Limit = limits::feasible::FEASIBLE_PARTS;
const _: limits::Limit = limits::feasible::FEASIBLE_SAMPLES;
const _: limits::Limit = limits::feasible::FEASIBLE_TOTAL;
const _: limits::Limit = limits::partition::ARGUMENT;
const _: limits::Limit = limits::partition::HOOK_CELLS;
const _: limits::Limit = limits::partition::INDEX_DIGITS;
const _: limits::Limit = limits::partition::LATTICE;
const _: limits::Limit = limits::partition::LATTICE_WALKERS;
const _: limits::Limit = limits::partition::NUMBER;
const _: limits::Limit = limits::partition::SIDE;
const _: limits::Limit = limits::partition::SIZE;
const _: limits::Limit = limits::partition::TEXT;
const _: limits::Limit = limits::rules::COMPARED;
const _: limits::Limit = limits::rules::LISTED;
const _: limits::Limit = limits::rules::LISTED_PARTS;
const _: limits::Limit = limits::rules::RULES_ENTRIES;
const _: limits::Limit = limits::rules::RULES_MEGABYTES;
const _: limits::Limit = limits::rules::RULES_SIZE;
const _: limits::Limit = limits::rules::RULES_STEPS;
const _: limits::Limit = limits::sample::BOLTZMANN;
const _: limits::Limit = limits::sample::BOLTZMANN_WITH_LENGTH;
const _: limits::Limit = limits::sample::COIN_FLIP;
const _: limits::Limit = limits::sample::CORNER_WALK;
const _: limits::Limit = limits::sample::DEGREES_OF_FREEDOM;
const _: limits::Limit = limits::sample::LAB;
const _: limits::Limit = limits::sample::LARGEST_FIRST;
const _: limits::Limit = limits::sample::LAW_OUTCOMES;
const _: limits::Limit = limits::sample::LAW_PARTS;
const _: limits::Limit = limits::sample::NIJENHUIS_WILF;
const _: limits::Limit = limits::sample::PLANCHEREL;
const _: limits::Limit = limits::sample::SAMPLE_PARTS;
const _: limits::Limit = limits::sample::SAMPLE_ROWS;
const _: limits::Limit = limits::sample::SAMPLE_STEPS;
const _: limits::Limit = limits::sample::SLICE;
const _: limits::Limit = limits::sample::TRACE;
const _: limits::Limit = limits::sample::TRACE_DRAW;
const _: limits::Limit = limits::series::SERIES_DEGREE;
const _: limits::Limit = limits::series::SERIES_FACTORS;
const _: limits::Limit = limits::series::SERIES_GRID;
const _: limits::Limit = limits::series::SERIES_NUMBER;
const _: limits::Limit = limits::series::SERIES_TABLE;
const _: limits::Limit = limits::series::SERIES_TERMS;
const _: limits::Limit = limits::series::SERIES_WAYS;

implements!(order::Family: Debug, Clone, Auto);
const _: fn(u32, &rules::Rules, &mut dyn FnMut(f64)) -> Result<order::Family> = order::Family::new;
const _: fn(&order::Family) -> &UBig = order::Family::count;
const _: fn(&order::Family, &Partition) -> Result<UBig> = order::Family::rank;
const _: fn(&order::Family, &UBig) -> Result<Partition> = order::Family::unrank;
const _: fn(&order::Family, &[UBig]) -> Result<Vec<Partition>> = order::Family::unrank_many;
const _: fn(&order::Family, &UBig, Option<u32>) -> Result<Vec<Partition>> = order::Family::list;

literal!(order::OrderRelation { ahead: Option<u32>, behind: Option<u32> });
implements!(order::OrderRelation: Data, Copy, Eq, Serialize);

literal!(order::Relations {
    containment: order::OrderRelation, dominance: Option<order::OrderRelation>,
    lexicographic: order::OrderRelation, sums: Vec<(u32, u32)>,
});
implements!(order::Relations: Data, Eq, Serialize);

const _: fn(&Partition, &Partition) -> order::Relations = order::relations;

literal!(partition::Cell { row: u32, column: u32 });
implements!(partition::Cell: Data, Copy, Eq, Hash, PartialOrd, Ord, Serialize, DeserializeOwned);
const _: fn(partition::Cell) -> partition::Cell = partition::Cell::transposed;

literal!(partition::Description {
    size: u32, multiplicities: Vec<(u32, u32)>, durfee_size: u32, dyson_rank: i32,
    frobenius: Vec<(u32, u32)>, is_self_conjugate: bool, has_odd_parts: bool,
    has_distinct_parts: bool, free_corners: Vec<partition::Cell>,
    removable_corners: Vec<partition::Cell>, hook_lengths: Option<Vec<Vec<u32>>>,
    path_count: Option<UBig>,
});
implements!(partition::Description: Data, Serialize);

const _: fn(partition::Partition) -> Partition = |same| same;
implements!(Partition:
    Data, FromStr<Err = Error>, Default, Eq, Hash, PartialOrd, Ord, Serialize, Display,
);
const _: fn(&Partition) -> i32 = Partition::dyson_rank;
const _: fn(&Partition) -> partition::Description = Partition::describe;
generic!(Partition::cells(it: &Partition) -> impl Iterator<Item = partition::Cell>);
generic!(Partition::free_corners(it: &Partition) -> impl Iterator<Item = partition::Cell>);
generic!(Partition::removable_corners(it: &Partition) -> impl Iterator<Item = partition::Cell>);
const _: fn(&Partition, partition::Cell) -> Result<Partition> = Partition::with_cell;
const _: fn(&Partition, partition::Cell) -> Partition = Partition::without_cell;
const _: fn(&Partition) -> u32 = Partition::durfee_size;
const _: fn(&Partition) -> Vec<(u32, u32)> = Partition::frobenius;
const _: fn(&Partition) -> Result<Vec<Vec<u32>>> = Partition::hook_lengths;
const _: fn(&Partition) -> Result<UBig> = Partition::path_count;
generic!(Partition::new(parts: impl Into<Vec<u32>>) -> Result<Partition>);
const _: fn(&Partition) -> &[u32] = Partition::parts;
const _: fn(&Partition) -> u32 = Partition::size;
const _: fn(&Partition) -> u32 = Partition::length;
const _: fn(&Partition) -> u32 = Partition::largest;
const _: fn(&Partition, u32) -> u32 = Partition::part;
generic!(Partition::multiplicities(it: &Partition) -> impl Iterator<Item = (u32, u32)>);
const _: fn(&Partition) -> Partition = Partition::conjugate;
const _: fn(&Partition) -> bool = Partition::is_self_conjugate;
const _: fn(&Partition) -> bool = Partition::has_distinct_parts;
const _: fn(&Partition) -> bool = Partition::has_odd_parts;

variants!(rules::Emptiness {
    LengthsClash { least: u32, most: u32 }, LargestPartForbidden { part: u32 },
    NoPartAllowed { n: u32 }, SumTooLarge { n: u32, least: u64 }, SumTooSmall { n: u32, most: u64 },
    TooFewParts { length: u32 }, WrongRemainder { n: u32, modulus: u32, remainder: u32 },
    NoCombination { n: u32 },
});
implements!(rules::Emptiness: Data, Eq, Serialize, std::error::Error, Display);

literal!(rules::Residues { modulus: u32, allowed: Vec<u32> });
implements!(rules::Residues: Data, Eq, Serialize, DeserializeOwned);

literal!(rules::Rules {
    length: Option<u32>, min_length: Option<u32>, max_length: Option<u32>, min_part: Option<u32>,
    max_part: Option<u32>, largest_part: Option<u32>, max_copies: Option<u32>, min_gap: Option<u32>,
    parts_in: Option<Vec<u32>>, residues: Option<rules::Residues>,
    stock: Option<Vec<rules::StockItem>>,
});
implements!(rules::Rules: Data, Default, Eq, Serialize, DeserializeOwned);
const _: fn(&rules::Rules) -> bool = rules::Rules::is_unrestricted;
const _: fn(&rules::Rules, &Partition) -> bool = rules::Rules::allows;

variants!(rules::RulesError {
    ZeroModulus, ResidueTooLarge { residue: u32, modulus: u32 }, ZeroPart,
    BreaksRule { rule: &'static str }, IndexOutOfRange { last: UBig },
    PlaceOutOfRange { count: UBig }, EmptyFamily { reason: rules::Emptiness },
});
implements!(rules::RulesError: Data, Serialize, std::error::Error, Display);

literal!(rules::StockItem { value: u32, copies: u32 });
implements!(rules::StockItem: Data, Copy, Eq, Serialize, DeserializeOwned);

const _: fn(u32, &rules::Rules, &mut dyn FnMut(f64)) -> Result<UBig> = rules::count;
const _: fn(u32, &rules::Rules) -> rules::Emptiness = rules::why_empty;

literal!(sample::Acceptance { attempts_log10: f64, rate: Option<Fraction> });
implements!(sample::Acceptance: Data, Serialize);

literal!(sample::LawRow { outcome: Vec<u32>, numerator: IBig, denominator: UBig });
implements!(sample::LawRow: Data, Eq, Serialize);

implements!(sample::Random: Debug, Clone, Auto);
const _: fn(u64) -> sample::Random = sample::Random::new;
const _: fn() -> Result<u64> = sample::Random::fresh_seed;
const _: fn(&mut sample::Random, u64) -> u64 = sample::Random::below;
const _: fn(&mut sample::Random, &UBig) -> UBig = sample::Random::below_big;
const _: fn(&mut sample::Random) -> f64 = sample::Random::unit;

literal!(sample::Run { draws: u64, seed: Option<u64> });
implements!(sample::Run: Data, Copy, Eq, DeserializeOwned);

variants!(sample::SampleError {
    NoFreshSeed, TakesNoRules { sampler: sample::SamplerId }, TakesOnlyLength,
    NoTuples { n: u32, length: u32, bound: u32, too_small: bool },
    Hopeless { attempts_log10: f64, draws: u64 }, OtherOutcomes { sampler: sample::SamplerId },
    ChiSquareDomain,
});
implements!(sample::SampleError: Data, Serialize, std::error::Error, Display);

implements!(sample::Sampler: Unpin);
const _: fn(&sample::Spec, u64, &mut dyn FnMut(f64)) -> Result<sample::Sampler> =
    sample::Sampler::new;
const _: fn(&mut sample::Sampler, u64) = sample::Sampler::restart;
const _: fn(&sample::Sampler) -> &sample::Acceptance = sample::Sampler::acceptance;
const _: fn(&mut sample::Sampler, u64) -> Result<()> = sample::Sampler::plan;
const _: fn(&mut sample::Sampler) -> Option<&[u32]> = sample::Sampler::attempt;
const _: fn(&mut sample::Sampler) -> &[u32] = sample::Sampler::draw;
const _: fn(&sample::Sampler) -> u64 = sample::Sampler::attempts;

variants!(sample::SamplerId {
    Slice,
    CornerWalk,
    LargestFirst,
    NijenhuisWilf,
    CoinFlip,
    Unrank,
    Reject,
    Boltzmann,
    Plancherel,
    CompositionExact,
    CompositionBars,
    CompositionMarginal,
});
implements!(sample::SamplerId: Data, Copy, Eq, Serialize, DeserializeOwned);
const _: &[sample::SamplerId] = sample::SamplerId::ALL;
const _: fn(sample::SamplerId) -> &'static str = sample::SamplerId::id;
const _: fn(sample::SamplerId) -> bool = sample::SamplerId::draws_tuples;

literal!(sample::Spec { sampler: sample::SamplerId, n: u32, rules: rules::Rules });
implements!(sample::Spec: Data, DeserializeOwned);
const _: fn(sample::SamplerId, u32) -> sample::Spec = sample::Spec::new;

literal!(sample::Tally { rows: Vec<sample::TallyRow>, attempts: u64 });
implements!(sample::Tally: Data, Eq, Serialize);

literal!(sample::TallyRow { outcome: Vec<u32>, count: u64 });
implements!(sample::TallyRow: Data, Eq, Serialize);

literal!(sample::Trace { attempts: Vec<Vec<sample::TraceStep>>, untold: u64, outcome: Vec<u32> });
implements!(sample::Trace: Data, Serialize);

variants!(sample::TraceAction {
    Cut { rest: u32, part: u32 }, Sort, AddCell { row: u32 },
    NextPart { rest: u32, cap: u32, part: u32 }, Append { rest: u32, part: u32, copies: u32 },
    FirstCell, Coin { extends: bool }, Overhang, PickIndex { index: UBig, count: UBig },
    ReadPart { index: UBig, before: UBig, part: u32 }, CheckRules { hold: bool },
    Tune { x: f64, target: u32, largest: u32 }, Copies { part: u32, copies: u32, probability: f64 },
    Overshoot { rest: u32, part: u32, copies: u32 },
    FillWithOnes { rest: u32, probability: f64, accepted: bool }, AddLength { length: u32 },
    Conjugate, Insert { value: u32, row: u32, tableau: Vec<Vec<u32>> },
    Entry { rest: u32, entry: u32 }, BlindEntry { rest: u32, entry: u32, fits: bool },
    LastEntry { entry: u32, fits: bool }, PlaceBar { place: u32, places: u32, bars: Vec<u32> },
    ReadBars { fits: bool },
});
implements!(sample::TraceAction: Data, Serialize);

literal!(sample::TraceChoice { options: Vec<sample::TraceOption>, total: UBig, chosen: u32 });
implements!(sample::TraceChoice: Data, Serialize);

literal!(sample::TraceOption { label: Vec<u32>, weight: UBig });
implements!(sample::TraceOption: Data, Serialize);

literal!(sample::TraceStep {
    action: sample::TraceAction, rows: Vec<u32>, choice: Option<sample::TraceChoice>,
    path: Option<Fraction>,
});
implements!(sample::TraceStep: Data, Serialize);

const _: fn(&sample::Spec) -> Result<Vec<sample::LawRow>> = sample::law;
const _: fn(&sample::Spec, sample::Run) -> Result<Vec<Vec<u32>>> = sample::sample;
const _: fn(&sample::Spec, sample::Run) -> Result<sample::Tally> = sample::tally;
const _: fn(&sample::Spec, u64, u32) -> Result<sample::Trace> = sample::trace;

literal!(series::Coefficient { ways: UBig, kept: UBig, even: UBig, odd: UBig, signed: IBig });
implements!(series::Coefficient: Data, Eq, Serialize);

exhaustive!(series::Factor {
    Copies { value: u32, copies: Option<u32> }, Exponents { exponents: Vec<u32> },
});
implements!(series::Factor: Data, Eq, Serialize, DeserializeOwned);

literal!(series::Grid { rows: Vec<Vec<IBig>> });
implements!(series::Grid: Data, Eq, Serialize);

implements!(series::Product: Data, Eq);
const _: fn(&series::Product, u32, Option<u32>, &UBig, u32) -> Result<series::Ways> =
    series::Product::ways;
generic!(series::Product::new(factors: impl Into<Vec<series::Factor>>) -> Result<series::Product>);
const _: fn(&series::Product) -> Option<u64> = series::Product::degree;
const _: fn(&series::Product, u32) -> Result<Vec<series::Term>> = series::Product::last_terms;
const _: fn(&series::Product, u32) -> Result<Vec<series::Coefficient>> =
    series::Product::coefficients;
const _: fn(&series::Product, u32) -> Result<series::Grid> = series::Product::grid;

variants!(series::SeriesError {
    WorthlessFactor { factor: u32 }, EmptyFactor { factor: u32 },
    RepeatedExponent { factor: u32, exponent: u32 },
});
implements!(series::SeriesError: Data, Serialize, std::error::Error, Display);

literal!(series::Term { exponent: u32, parts: u32 });
implements!(series::Term: Data, Copy, Default, Eq, PartialOrd, Ord, Serialize);

literal!(series::Way { terms: Vec<series::Term>, partition: Partition });
implements!(series::Way: Data, Eq, Serialize);

literal!(series::Ways { count: UBig, listed: Vec<series::Way> });
implements!(series::Ways: Data, Eq, Serialize);

exhaustive!(shape::LimitCurve { Uniform, CornerWalk, Plancherel });
implements!(shape::LimitCurve: Data, Copy, Eq);
const _: fn(sample::SamplerId) -> Option<shape::LimitCurve> = shape::LimitCurve::of;
const _: fn(shape::LimitCurve, (f64, f64)) -> f64 = shape::LimitCurve::distance;
const _: fn(shape::LimitCurve) -> Vec<(f64, f64)> = shape::LimitCurve::points;

literal!(shape::Outline {
    n: u32, corners: Vec<(f64, f64)>, largest: u32, length: u32, parts: Option<Vec<u32>>,
    distance: Option<f64>,
});
implements!(shape::Outline: Data, Serialize);

literal!(shape::ShapeDraw {
    outline: shape::Outline,
    attempts: u64,
    expected_attempts: f64,
    plain_attempts: f64,
});
implements!(shape::ShapeDraw: Data, Serialize);

const _: fn(sample::SamplerId, u32, u64) -> Result<shape::ShapeDraw> = shape::draw;
const _: fn(u32, u64, &mut dyn FnMut(f64)) -> Result<Vec<shape::Outline>> = shape::growth;

literal!(stats::ChiSquare { statistic: f64, degrees: u32, tail: f64 });
implements!(stats::ChiSquare: Data, Copy, Serialize);

literal!(stats::Judgement {
    total_variation: f64,
    chi_square: stats::ChiSquare,
    verdict: stats::Verdict,
});
implements!(stats::Judgement: Data, Copy, Serialize);

exhaustive!(stats::Verdict { TooFew, Consistent, Suspicious, Biased });
implements!(stats::Verdict: Data, Copy, Eq, Serialize);

const _: fn(&[f64], u64) -> f64 = stats::chance_variation;
const _: fn(f64, u32) -> Result<f64> = stats::chi_square_tail;
const _: fn(&[u64], &[f64]) -> stats::Judgement = stats::judge;
generic!(stats::total_variation(one: impl IntoIterator<Item = f64>, other: &[f64]) -> f64);

literal!(table::Counts { counts: Vec<u64>, labels: Vec<String>, notes: Vec<table::TableNote> });
implements!(table::Counts: Data, Default, Serialize);

variants!(table::TableError {
    Workbook, NotText, NoCounts, NoLetters, SeveralColumns { columns: Vec<String> },
    UnknownColumn { name: String, columns: Vec<String> },
    FractionalCount { row: u32, text: String }, NegativeCount { row: u32, text: String },
    HugeCount { row: u32, text: String }, UnreadableCount { row: u32, text: String },
    AmbiguousCount { row: u32, text: String }, RaggedRow { row: u32 }, UnclosedQuote { row: u32 },
});
implements!(table::TableError: Data, Serialize, std::error::Error, Display);

variants!(table::TableNote {
    LegacyEncoding, Column { name: String, columns: Vec<String> }, Heading { text: String },
    RowsSkipped { rows: Vec<u32> }, Thousands { row: u32, text: String, value: u64 },
    TotalLeftOut { row: u32, value: u64, sum: u64 }, PossibleTotal { row: u32, value: u64 },
    PossibleYear { row: u32, value: u64 },
});
implements!(table::TableNote: Data, Serialize);

const _: fn(&[u8]) -> Result<table::Counts> = table::count_letters;
const _: fn(&[u8], Option<&str>) -> Result<table::Counts> = table::read_counts;
