//! A power series in q and z, cut off at a highest power of each.

use dashu_int::IBig;

use super::Factor;

/// What stands in the place of z.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Marker {
    One,
    MinusOne,
    /// z itself, up to this power.
    Variable(u32),
}

#[derive(Debug, Clone)]
pub(super) struct Polynomial {
    marker: Marker,
    /// The coefficient of z^j·q^n is `rows[j][n]`. A number in place of z leaves one row.
    pub rows: Vec<Vec<IBig>>,
}

impl Polynomial {
    /// The series 1, with space up to q^`degree`.
    pub fn one(degree: u32, marker: Marker) -> Self {
        let last_row = if let Marker::Variable(power) = marker { power as usize } else { 0 };
        let mut rows = vec![vec![IBig::ZERO; degree as usize + 1]; last_row + 1];
        rows[0][0] = IBig::ONE;
        Self { marker, rows }
    }

    /// The coefficient of z^`row`·q^`column` in this series times z^`parts`·q^`exponent`.
    fn shifted(&self, row: usize, column: usize, parts: u64, exponent: u64) -> IBig {
        let back = |place: usize, by: u64| place.checked_sub(by.try_into().ok()?);
        let row = if let Marker::Variable(_) = self.marker { back(row, parts) } else { Some(row) };
        let Some((row, column)) = row.zip(back(column, exponent)) else { return IBig::ZERO };
        let coefficient = &self.rows[row][column];
        let negated = self.marker == Marker::MinusOne && parts % 2 == 1;
        if negated { -coefficient } else { coefficient.clone() }
    }

    pub fn times(&self, factor: &Factor) -> Self {
        let mut product = self.clone();
        let columns = self.rows[0].len();
        let places = (0..self.rows.len()).flat_map(|row| (0..columns).map(move |n| (row, n)));
        match *factor {
            // With x = z·q^value, the factor is (1 − x^(copies + 1))/(1 − x). So the product is
            // this series, less x^(copies + 1) times this series, plus x times the product itself:
            // the cost does not depend on the number of terms.
            Factor::Copies { value, copies } => {
                let (value, too_many) = (u64::from(value), copies.map(|most| u64::from(most) + 1));
                for (row, column) in places {
                    let mut change = product.shifted(row, column, 1, value);
                    if let Some(parts) = too_many {
                        change -= self.shifted(row, column, parts, parts * value);
                    }
                    product.rows[row][column] += change;
                }
            }
            Factor::Exponents { .. } => {
                let terms = factor.terms(columns as u32 - 1);
                for (row, column) in places {
                    product.rows[row][column] = terms
                        .iter()
                        .map(|term| {
                            self.shifted(row, column, term.parts.into(), term.exponent.into())
                        })
                        .sum();
                }
            }
        }
        product
    }
}
