//! The fast Fourier transform, as a tree of remainders.
//!
//! A polynomial modulo x^(2h) − s² is known by its remainders modulo x^h − s and x^h + s, which are
//! low ± s·high for its two halves. Starting from x^N − i, that splits down to N single numbers,
//! where polynomials multiply number by number. Node v of the tree has the children 2v and 2v + 1.

use std::f64::consts::PI;
use std::ops::{Add, Mul, Sub};

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Complex {
    pub real: f64,
    pub imaginary: f64,
}

impl Complex {
    #[inline(always)]
    fn times_i(self) -> Self {
        Self { real: -self.imaginary, imaginary: self.real }
    }

    #[inline(always)]
    fn conjugate(self) -> Self {
        Self { real: self.real, imaginary: -self.imaginary }
    }
}

impl Add for Complex {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { real: self.real + other.real, imaginary: self.imaginary + other.imaginary }
    }
}

impl Sub for Complex {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { real: self.real - other.real, imaginary: self.imaginary - other.imaginary }
    }
}

impl Mul for Complex {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            real: self.real * other.real - self.imaginary * other.imaginary,
            imaginary: self.real * other.imaginary + self.imaginary * other.real,
        }
    }
}

/// The s of each node, which is the same in trees of every size.
#[derive(Default)]
pub(super) struct Roots(Vec<Complex>);

impl Roots {
    /// Makes ready for transforms of `length` numbers, a power of two.
    pub fn reach(&mut self, length: usize) {
        for node in self.0.len()..length {
            self.0.push(match node {
                0 => Complex::default(),
                3.. if node % 2 == 1 => self.0[node - 1].times_i(),
                _ => {
                    // In half turns: 1/4 at the top; a child has half of that, and 1/2 more if odd.
                    let path = (0..node.ilog2()).rev().map(|level| (node >> level & 1) as f64);
                    let angle = path.fold(0.25, |angle, odd| (angle + odd) / 2.0);
                    let (imaginary, real) = libm::sincos(PI * angle);
                    Complex { real, imaginary }
                }
            });
        }
    }

    /// From coefficients to remainders.
    pub fn split(&self, numbers: &mut [Complex]) {
        let mut nodes = 1;
        if numbers.len().ilog2() % 2 == 1 {
            self.top_level(numbers, |low, high, s| (low + s * high, low - s * high));
            nodes = 2;
        }
        while nodes < numbers.len() {
            self.two_levels(
                numbers,
                nodes,
                #[inline(always)]
                |[a, b, c, d], s, t| {
                    let (c, d) = (s * c, s * d);
                    let (a, b, c, d) = (a + c, t * (b + d), a - c, (t * (b - d)).times_i());
                    [a + b, a - b, c + d, c - d]
                },
            );
            nodes *= 4;
        }
    }

    /// Undoes [`split`](Self::split), except that every number comes out multiplied by the length.
    pub fn join(&self, numbers: &mut [Complex]) {
        let mut nodes = numbers.len();
        while nodes >= 4 {
            nodes /= 4;
            self.two_levels(
                numbers,
                nodes,
                #[inline(always)]
                |[a, b, c, d], s, t| {
                    let (s, t) = (s.conjugate(), t.conjugate());
                    let (a, b, c, d) = (a + b, t * (a - b), c + d, (t * (d - c)).times_i());
                    [a + c, b + d, s * (a - c), s * (b - d)]
                },
            );
        }
        if nodes == 2 {
            self.top_level(numbers, |low, high, s| (low + high, s.conjugate() * (low - high)));
        }
    }

    #[inline(always)]
    fn top_level(
        &self,
        numbers: &mut [Complex],
        butterfly: impl Fn(Complex, Complex, Complex) -> (Complex, Complex),
    ) {
        let (lows, highs) = numbers.split_at_mut(numbers.len() / 2);
        for (low, high) in lows.iter_mut().zip(highs) {
            (*low, *high) = butterfly(*low, *high, self.0[1]);
        }
    }

    /// A level of so many `nodes` and the one below it, in one pass through memory. `butterfly`
    /// gets one number from each quarter of a node, the node's s and that of its first child.
    #[inline(always)]
    fn two_levels(
        &self,
        numbers: &mut [Complex],
        nodes: usize,
        butterfly: impl Fn([Complex; 4], Complex, Complex) -> [Complex; 4],
    ) {
        let quarter = numbers.len() / nodes / 4;
        if quarter == 1 {
            // The lowest nodes are too short to pay for a loop each.
            for (node, block) in (nodes..).zip(numbers.as_chunks_mut().0) {
                *block = butterfly(*block, self.0[node], self.0[2 * node]);
            }
            return;
        }
        for (node, block) in (nodes..).zip(numbers.chunks_exact_mut(4 * quarter)) {
            let (s, t) = (self.0[node], self.0[2 * node]);
            let (a, rest) = block.split_at_mut(quarter);
            let (b, rest) = rest.split_at_mut(quarter);
            let (c, d) = rest.split_at_mut(quarter);
            for i in 0..quarter {
                [a[i], b[i], c[i], d[i]] = butterfly([a[i], b[i], c[i], d[i]], s, t);
            }
        }
    }
}
