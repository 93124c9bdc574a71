//! Sylvester: centre the odd rows, and read off hooks to the right and to the left in turn.

use super::domain;
use super::hooks::{Hook, from_frobenius};
use crate::{Partition, Result};

/// Takes odd parts to distinct parts, but not as [`glaisher`](fn@super::glaisher) does: k
/// different odd parts give k runs of consecutive parts. 7+5+5+3+1 becomes 8+6+4+2+1.
///
/// # Errors
///
/// If a part is even, or the image is past the [limits on a partition](crate::limits::partition).
pub fn sylvester(odd: &Partition) -> Result<Partition> {
    domain::no_multiple(odd, 2)?;
    Partition::new(centred_hooks(odd).iter().map(Hook::length).collect::<Vec<_>>())
}

/// Takes distinct parts to odd parts, by bending them into nested hooks.
///
/// # Errors
///
/// If a part repeats, or the image is past the [limits on a partition](crate::limits::partition).
pub fn sylvester_inverse(distinct: &Partition) -> Result<Partition> {
    domain::fewer_copies(distinct, 2)?;
    // List the right hooks' limbs as leg + 1, arm, leg + 1, arm, …, 0. Each hook, right or left,
    // is as long as two neighbours in that list, so the parts give the limbs from the inside out.
    let mut limbs = vec![0; distinct.parts().len() + 1];
    for (hook, part) in distinct.parts().iter().enumerate().rev() {
        limbs[hook] = part - limbs[hook + 1];
    }
    let right: Vec<_> = limbs.chunks_exact(2).map(|pair| (pair[1], pair[0] - 1)).collect();
    Partition::new(from_frobenius(&right).iter().map(|half| 2 * half - 1).collect::<Vec<_>>())
}

/// The hooks of the centred diagram, from the outside in.
pub(crate) fn centred_hooks(odd: &Partition) -> Vec<Hook> {
    // The right half with the middle column is a diagram, whose diagonal hooks are the right
    // hooks. The left half is its mirror image, less the middle column.
    let half = Partition::from_parts(odd.parts().iter().map(|part| part.div_ceil(2)).collect());
    let (middle, right) = (odd.largest() as i32 / 2, half.frobenius());
    let mut hooks = Vec::new();
    for (row, &(across, down)) in (0..).zip(&right) {
        hooks.push(Hook { corner: (row, middle + row), across, down, leftward: false });
        if let Some(across) = across.checked_sub(1) {
            let down = right.get(row as usize + 1).map_or(0, |(_, next_leg)| next_leg + 1);
            hooks.push(Hook { corner: (row, middle - row - 1), across, down, leftward: true });
        }
    }
    hooks
}
