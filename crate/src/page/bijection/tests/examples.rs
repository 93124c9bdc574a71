//! Worked examples, large inputs and refusals.

use proptest::prelude::*;

use super::*;
use crate::testing::{partition, partitions_up_to, seeded};
use crate::{Partition, limits};

const FORWARD: BijectionOptions = BijectionOptions::FORWARD;
const BACKWARD: BijectionOptions = BijectionOptions::BACKWARD;

fn image(id: &str, parts: &[u32]) -> Vec<u32> {
    apply(id, parts, FORWARD).unwrap().image
}

#[test]
fn worked_examples() {
    assert_eq!(image("sylvester", &[7, 5, 5, 3, 1]), [8, 6, 4, 2, 1]);
    assert_eq!(image("unfold-hooks", &[5, 4, 3, 2, 1]), [9, 5, 1]);
    assert_eq!(image("fibonacci", &[7, 6, 5]), [7, 6, 1, 1, 1]);
    assert_eq!(image("plus-or-comma", &[2, 1, 3]), [0, 1, 1, 0, 0]);
    let split = pairing("triangle-length", 12, BijectionOptions { k: Some(4), ..FORWARD }).unwrap();
    assert_eq!(split.right.iter().map(Vec::len).collect::<Vec<_>>(), [10, 5]);

    let steps = apply("glaisher", &[5, 3, 3, 3, 1, 1, 1, 1], FORWARD).unwrap().steps.unwrap();
    let rounds = steps.iter().filter_map(|frame| match &frame.caption {
        StepCaption::GlaisherCaption(GlaisherCaption::Sort { parts }) => Some(&parts[..]),
        _ => None,
    });
    assert_eq!(rounds.collect::<Vec<_>>(), [&[6, 5, 3, 2, 2][..], &[6, 5, 4, 3]]);
}

/// Sylvester's refinement of Euler's theorem, which Glaisher's map does not respect.
#[test]
fn sylvester_turns_different_sizes_into_runs_of_consecutive_parts() {
    let keeps_count = |id, odd: &Partition| {
        image(id, odd.parts()).chunk_by(|a, b| *a == b + 1).count() == odd.multiplicities().count()
    };
    let odd: Vec<_> = partitions_up_to(LARGEST).filter(Partition::has_odd_parts).collect();
    assert!(odd.iter().all(|odd| keeps_count("sylvester", odd)));
    assert!(!odd.iter().all(|odd| keeps_count("glaisher", odd)));
}

#[test]
fn large_inputs_have_an_image_but_no_steps() {
    let ones = vec![1; 1_000_000];
    let merged = apply("glaisher", &ones, FORWARD).unwrap();
    assert_eq!(merged.image, [524_288, 262_144, 131_072, 65_536, 16_384, 512, 64]);
    assert_eq!(merged.steps, None);
    assert_eq!(apply("sylvester", &[1_000_000], BACKWARD).unwrap().image, ones);
    assert!(apply("conjugate", &[1000], FORWARD).unwrap().steps.is_some());
    assert!(apply("conjugate", &[1001], FORWARD).unwrap().steps.is_none());
    let moved = franklin(&partition(&[999_999, 1])).unwrap();
    assert_eq!((moved.image, moved.steps), (Some(partition(&[1_000_000])), None));
}

#[test]
fn an_image_past_the_limits_is_refused_before_it_is_built() {
    let too_long = Err(limits::partition::SIDE.exceeded());
    assert_eq!(apply("glaisher", &[1 << 19, 1 << 18, 3 << 18], BACKWARD), too_long);
    let huge = Some(u32::MAX);
    assert_eq!(apply("n-fold", &[], BijectionOptions { d: huge, k: huge, ..BACKWARD }), too_long);
    let too_many = Err(limits::bijection::PAIRING_MEMBERS.exceeded());
    for id in ["add-one", "plus-or-comma", "n-fold"] {
        assert_eq!(pairing(id, 60, FORWARD), too_many);
    }
}

#[test]
fn random_members_are_accepted() {
    for entry in catalogue().unwrap() {
        for (seed, options) in (0..12).zip([FORWARD, BACKWARD].into_iter().cycle()) {
            let member = random_member(entry.id, options, seed).unwrap();
            assert_eq!(member.options.inverse, options.inverse);
            assert!(apply(entry.id, &member.parts, member.options).is_ok());
        }
        let (size, overview) = entry.overview;
        for (n, k) in (size + 3..size + 9).flat_map(|n| [(n, 2), (n, 5)]) {
            let options = BijectionOptions { k: Some(k), ..overview };
            assert!(!pairing(entry.id, n, options).unwrap().partners.is_empty());
        }
    }
}

#[test]
fn the_maps_that_accept_a_partition() {
    let links = accepting(&partition(&[4, 2]));
    let ids =
        |inverse| links.iter().filter(move |link| link.inverse == inverse).map(|link| link.id);
    assert_eq!(ids(true).collect::<Vec<_>>(), ["glaisher", "sylvester", "fibonacci"]);
    assert_eq!(
        ids(false).collect::<Vec<_>>(),
        ["conjugate", "triangle-length", "triangle-largest", "add-one", "fibonacci", "n-fold"]
    );
}

#[test]
fn compositions_are_read_in_order() {
    assert_eq!(parse_member(MemberKind::Composition, "(1, 3 + 2)"), Ok(vec![1, 3, 2]));
    assert_eq!(parse_member(MemberKind::Partition, "1+3+2"), Ok(vec![3, 2, 1]));
    assert!(parse_member(MemberKind::Composition, "2^3").is_err());
    for text in ["1+1, 1,1+1", "1 1,1,1 1"] {
        assert_eq!(parse_member(MemberKind::Signs, text), Ok(vec![0, 1, 1, 0]));
    }
    for text in ["", "1,,1", "1+2", "11"] {
        assert_eq!(
            parse_member(MemberKind::Signs, text),
            Err(BijectionError::NotOnesAndSigns.into())
        );
    }
}

fn option() -> impl Strategy<Value = Option<u32>> {
    prop_oneof![4 => Just(None), 3 => (0..6u32).prop_map(Some), 1 => Just(Some(u32::MAX))]
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_input_is_refused_or_comes_back(
        map in 0..super::super::maps::ALL.len(),
        parts in prop::collection::vec(prop_oneof![0..3u32, 0..40u32], 0..7),
        (inverse, d, k, cell) in (any::<bool>(), option(), option(), option()),
    ) {
        let map = &super::super::maps::ALL[map];
        let wanted = |name, value: Option<u32>| {
            value.filter(|_| map.direction(inverse).options.contains(&name))
        };
        let (d, k, cell) = (wanted("d", d), wanted("k", k), wanted("cell", cell));
        if let Ok(there) = apply(map.id, &parts, BijectionOptions { inverse, d, k, cell }) {
            assert_cells_behave(&there.steps.unwrap());
            let back = apply(map.id, &there.image, there.undo).unwrap();
            prop_assert_eq!(partition(&back.image), partition(&parts));
        }
    }
}
