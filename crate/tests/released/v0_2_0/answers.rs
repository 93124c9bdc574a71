//! The calls that the release added, with the answers that it gave.

use partition_explorer::bijection::{self, Sign};
use partition_explorer::sample::{self, Budget, Dice, Fairness};
use partition_explorer::{Compositions, Partition, Partitions, Result, Rules, count, table};

use crate::v0_1_0::answers::digest;

#[test]
fn counts_and_lists() -> Result<()> {
    assert_eq!(count::partitions(100)?, 190_569_292u32.into());
    let distinct = Rules { max_copies: Some(1), ..Rules::default() };
    assert_eq!(distinct.count(100)?, 444_793u32.into());
    let listed: Vec<_> = Partitions::with_rules(8, &distinct)?.map(|p| p.to_string()).collect();
    assert_eq!(listed, ["4+3+1", "5+2+1", "5+3", "6+2", "7+1", "8"]);
    assert_eq!(Partitions::new(3)?.next_parts(), Some(&[1, 1, 1][..]));

    let of_three: Vec<_> = Compositions::new(3)?.iter().collect();
    assert_eq!(of_three, [vec![1, 1, 1], vec![1, 2], vec![2, 1], vec![3]]);
    let rules = Rules { length: Some(3), max_part: Some(4), ..Rules::default() };
    let triples = Compositions::with_rules(6, &rules)?;
    assert_eq!(*triples.count(), 19u8.into());
    assert_eq!(triples.rank(&[0, 4, 2])?, 2u8.into());
    assert_eq!(triples.unrank(&18u8.into())?, [4, 2, 0]);
    Ok(())
}

#[test]
fn maps() -> Result<()> {
    let maps = [
        bijection::add_one,
        bijection::add_one_inverse,
        bijection::fibonacci,
        bijection::fibonacci_inverse,
        bijection::glaisher,
        bijection::glaisher_inverse,
        bijection::sylvester,
        bijection::sylvester_inverse,
        bijection::triangle_largest,
        bijection::triangle_length,
        bijection::unfold_hooks,
        bijection::unfold_hooks_inverse,
    ];
    let maps_with_number = [
        bijection::glaisher_base,
        bijection::glaisher_base_inverse,
        bijection::triangle_largest_inverse,
        bijection::triangle_length_inverse,
    ];
    // A refusal counts too.
    let images = |partition: Partition| {
        let (rest, block) = bijection::n_fold(&partition, 7).unwrap();
        (
            maps.map(|map| map(&partition).ok()),
            maps_with_number.map(|map| map(&partition, 3).ok()),
            bijection::franklin_partner(&partition).ok(),
            (rest, block.part(), block.copies(), block.cell()),
        )
    };
    assert_eq!(digest(&Partitions::new(12)?.map(images).collect::<Vec<_>>()), 0x79c519ec146553bb);
    assert_eq!(bijection::plus_or_comma(&[2, 1])?, [Sign::Plus, Sign::Comma]);
    Ok(())
}

#[test]
fn laws_of_programs() -> Result<()> {
    let program = |dice: &mut Dice| match dice.roll(3)? {
        1 => Ok(vec![2]),
        2 => Ok(vec![1, 1]),
        _ => dice.restart(),
    };
    let law = sample::law_of(2, program)?;
    assert_eq!((law.verdict, law.complete, law.paths), (Fairness::Fair, true, 3));
    assert_eq!(law.restart_chance.denominator, 3u8.into());
    assert!(!sample::law_within(2, Budget::paths(1), program)?.complete);
    Ok(())
}

#[test]
fn tables() -> Result<()> {
    let mut choices = table::Choices::default();
    choices.sum_by = Some("kind".into());
    let file = b"site,kind,count\nA,oak,12\nA,ash,5\nB,oak,7\nB,elm,1\n";
    assert_eq!(table::read_counts_with(file, &choices)?.counts, [19, 5, 1]);
    Ok(())
}
