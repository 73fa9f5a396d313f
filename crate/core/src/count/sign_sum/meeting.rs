//! The dot products of the two forward passes' last layers with the backward pass's.

use fearless_simd::{i16x32, prelude::*, u32x16};

use super::lanes::{LANES, Pairs, Sums};
use super::layer::Layer;

/// One value for each lane.
pub type Lanes = [i128; LANES];

/// A slot of the forward layers, and the backward one that completes it.
type Slots = [u32; 2];

/// So few terms that the sums of their high and of their low halves each fit 32 bits.
const DOT_TERMS: usize = 1 << 15;

/// Takes both forward layers at once, as most of the time goes to fetching backward values.
/// `scratch` is at least as long as `meeting`.
pub fn meet<S: Simd>(
    simd: S,
    forward: [&Layer<S>; 2],
    backward: &Layer<S>,
    meeting: &[Slots],
    scratch: &mut [Slots],
) -> [Lanes; 2] {
    let mut totals = [Lanes::default(); 2];
    let planes = [
        (&backward.low, 0, meeting),
        (&backward.high, 16, wide_only(backward, meeting, scratch)),
    ];
    for (plane, shift, meeting) in planes {
        for slots in meeting.chunks(DOT_TERMS) {
            let lows = forward.map(|layer| &layer.low[..]);
            let sums = dot(simd, lows, plane, slots, |_| true);
            for ((totals, sums), layer) in totals.iter_mut().zip(sums).zip(forward) {
                add(totals, sums, shift);
                if layer.has_wide {
                    let [sums] = dot(simd, [&layer.high], plane, slots, |slot| {
                        layer.is_wide[slot]
                    });
                    add(totals, sums, shift + 16);
                }
            }
        }
    }
    totals
}

/// The part of the meeting whose backward slot is wide.
fn wide_only<'a, S: Simd>(
    backward: &Layer<S>,
    meeting: &[Slots],
    scratch: &'a mut [Slots],
) -> &'a [Slots] {
    let mut kept = 0;
    if backward.has_wide {
        // Many are wide and many are not, so a branch here would often be mispredicted.
        for &slots in meeting {
            scratch[kept] = slots;
            kept += usize::from(backward.is_wide[slots[1] as usize]);
        }
    }
    &scratch[..kept]
}

fn add(totals: &mut Lanes, sums: [i64; LANES], shift: u32) {
    for (total, sum) in totals.iter_mut().zip(sums) {
        *total += i128::from(sum) << shift;
    }
}

/// The dot product of each forward plane with the backward one, over the forward slots that count.
fn dot<S: Simd, const PLANES: usize>(
    simd: S,
    forward: [&[Pairs<S>]; PLANES],
    backward: &[Pairs<S>],
    slots: &[Slots],
    counts: impl Fn(usize) -> bool,
) -> [[i64; LANES]; PLANES] {
    simd.vectorize(
        #[inline(always)]
        || {
            let mut wrapped = [Sums::splat(simd, 0); PLANES];
            let mut high = wrapped;
            let mut terms = 0;
            for &[forward_slot, backward_slot] in slots {
                if !counts(forward_slot as usize) {
                    continue;
                }
                // The two walks meet at opposite members of a twin.
                let pair: u32x16<S> = backward[backward_slot as usize].bitcast();
                let swapped: i16x32<S> = (pair << 16 | pair >> 16).bitcast();
                for plane in 0..PLANES {
                    let pair: i16x32<S> = forward[plane][forward_slot as usize].bitcast();
                    // A dot product lies between −2^31 + 2^16 and 2^31, so 2^16 less always fits.
                    let term = pair.pairwise_dot_product(swapped) - (1 << 16);
                    wrapped[plane] += term;
                    high[plane] += term >> 16;
                }
                terms += 1;
            }
            let mut sums = [[0; LANES]; PLANES];
            for ((sums, high), wrapped) in sums.iter_mut().zip(high).zip(wrapped) {
                let low = wrapped - (high << 16);
                for lane in 0..LANES {
                    sums[lane] = ((i64::from(high[lane]) + terms) << 16) + i64::from(low[lane]);
                }
            }
            sums
        },
    )
}
