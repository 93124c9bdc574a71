//! The main calls, with the answers that the release gave.

use partition_explorer::bijection::{self, BijectionOptions};
use partition_explorer::composition::Tuples;
use partition_explorer::order::Family;
use partition_explorer::rules::{self, Rules};
use partition_explorer::sample::{self, SamplerId, Spec};
use partition_explorer::series::{Factor, Product};
use partition_explorer::{Error, Partition, Result, UBig, count, feasible, input, stats, table};

/// FNV-1a of the JSON, for answers too long to write out.
pub fn digest(answer: &impl serde::Serialize) -> u64 {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    serde_json::to_vec(answer).unwrap().into_iter().fold(0xcbf2_9ce4_8422_2325, mix)
}

#[test]
fn partitions_and_text() -> Result<()> {
    let partition: Partition = "5 3^2 1".parse()?;
    assert_eq!(partition, Partition::new([1, 3, 0, 3, 5])?);
    assert_eq!(partition.conjugate().to_string(), "4+3+3+1+1");
    assert_eq!(partition.frobenius(), [(4, 3), (1, 1), (0, 0)]);
    assert_eq!(partition.path_count()?, 4158u32.into());
    assert_eq!(feasible::statistics(&partition)?.median, 3.0);
    assert_eq!(input::parse_number("10^6")?, 1_000_000);
    assert_eq!(table::read_counts(b"oak,12\nelm,7\nash,3\n", None)?.counts, [12, 7, 3]);
    let wrong_sum = input::InputError::WrongSum { sum: 12, claimed: 13 };
    assert_eq!("13 = 5+3+3+1".parse::<Partition>(), Err(Error::Input(wrong_sum)));
    Ok(())
}

#[test]
fn counts_and_indices() -> Result<()> {
    assert_eq!(count::partition_number(100, &mut |_| {})?, 190_569_292u32.into());
    assert_eq!(count::Triangle::new(15)?.count(15, 5), 30);
    assert!(matches!(count::partition_numbers(u32::MAX), Err(Error::Limit(_))));

    let distinct = Rules { max_copies: Some(1), ..Rules::default() };
    assert_eq!(rules::count(100, &distinct, &mut |_| {})?, 444_793u32.into());
    let family = Family::new(8, &distinct, &mut |_| {})?;
    let listed: Vec<_> = family.list(&UBig::ONE, Some(3))?.iter().map(|p| p.to_string()).collect();
    assert_eq!(listed, ["5+2+1", "5+3", "6+2"]);
    assert_eq!(family.rank(&"7+1".parse()?)?, 4u8.into());
    assert_eq!(family.unrank(&UBig::ZERO)?.parts(), [4, 3, 1]);

    assert_eq!(Tuples::new(10, 4, 0, 4)?.count(), 68u8.into());
    assert_eq!(Tuples::new(3, 2, 1, 3)?.list()?, [[1, 2], [2, 1]]);
    let coins = [1, 2, 5].map(|value| Factor::Copies { value, copies: None });
    assert_eq!(Product::new(coins)?.coefficients(10)?[10].ways, 10u8.into());
    Ok(())
}

#[test]
fn maps_and_laws() -> Result<()> {
    let moved = bijection::apply("glaisher", &[3, 3, 1, 1, 1], BijectionOptions::default())?;
    assert_eq!(moved.image, [6, 2, 1]);
    assert_eq!(bijection::apply("glaisher", &moved.image, moved.undo)?.image, [3, 3, 1, 1, 1]);
    assert_eq!(bijection::franklin(&"7+6+5+3+2".parse()?)?.image, Some("8+7+5+3".parse()?));
    assert_eq!(sample::law(&Spec::new(SamplerId::Slice, 6))?[0].denominator, 720u32.into());
    assert!((stats::chi_square_tail(2.0, 2)? - (-1f64).exp()).abs() < 1e-12);
    Ok(())
}

#[test]
fn long_answers() -> Result<()> {
    let mut movements = Vec::new();
    for map in bijection::catalogue()? {
        let (n, options) = map.overview;
        let pairing = bijection::pairing(map.id, n, options)?;
        // An injection refuses some of the right side, and the refusals count too.
        for member in pairing.left.iter().chain(&pairing.right).flatten() {
            movements.push(bijection::apply(map.id, &member.parts, member.options));
        }
    }
    let found = [
        digest(&movements),
        digest(&bijection::franklin_pairing(22)?),
        digest(&count::partition_number(10_000_000, &mut |_| {})?.to_string()),
        digest(&count::euler_steps(20)?),
        digest(&Family::new(25, &Rules::default(), &mut |_| {})?.list(&UBig::ZERO, None)?),
    ];
    assert_eq!(
        found,
        [
            0x6d815a68bfd701a2,
            0xef1ebb1774239c54,
            0x2a548e4335527c65,
            0xfde8c6e7e8b440e,
            0x5cc75aa825d73f4b
        ]
    );
    Ok(())
}
