use super::Mark;
use super::draw::draw_film;
use super::series::series_film;
use crate::rules::Rules;
use crate::sample::{SamplerId, Spec};
use crate::series::Factor;

#[test]
fn a_draw_keeps_its_cells_apart_and_ends_on_its_outcome() {
    for &sampler in SamplerId::ALL {
        let tuples = Rules { length: Some(4), max_part: Some(4), ..Rules::default() };
        let rules = if sampler.draws_tuples() { tuples } else { Rules::default() };
        let spec = Spec { sampler, n: 9, rules };
        for earlier in 0..20 {
            let film = draw_film(&spec, 1, earlier).unwrap();
            let last = film.frames.last().unwrap();
            let length = |row| last.cells.iter().filter(|cell| cell.row == row).count() as u32;
            assert_eq!(
                (0..film.outcome.len() as i32).map(length).collect::<Vec<_>>(),
                film.outcome
            );
            for frame in &film.frames {
                for (index, cell) in frame.cells.iter().enumerate() {
                    let mut others = frame.cells[..index].iter();
                    assert!(
                        others.all(|other| other.id != cell.id && other.place() != cell.place())
                    );
                    assert!(cell.mark != Mark::Problem || frame.attempt < last.attempt);
                }
            }
        }
    }
}

#[test]
fn the_bars_of_a_product_end_as_its_coefficients() {
    let factors: Vec<_> = (1..=6).map(|value| Factor::Copies { value, copies: None }).collect();
    // The higher degree has too many bars to slide.
    for (degree, signed) in [(20, false), (20, true), (200, false), (200, true)] {
        let film = series_film(&factors, degree, signed).unwrap();
        assert!(film.frames.iter().all(|frame| frame.len() == film.frames[0].len()));
        for bars in [film.frames.last().unwrap(), &film.settled] {
            for (power, each) in (0..).zip(&film.coefficients) {
                let pile = bars.iter().filter(|bar| bar.at == power);
                let height: f64 = pile.map(|bar| bar.to - bar.from).sum();
                let coefficient =
                    if signed { each.signed.clone() } else { each.ways.clone().into() };
                assert!((height - coefficient.to_f64().value()).abs() < 1e-6);
            }
        }
    }
}
