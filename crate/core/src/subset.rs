//! A subset of the numbers is a word, with a bit for each index.

/// The indices in a subset, rising.
#[inline(always)]
pub fn members(mut subset: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let index = (subset != 0).then(|| subset.trailing_zeros());
        subset &= subset.wrapping_sub(1);
        index
    })
}

/// The subset with one index.
#[inline(always)]
pub fn only(index: u32) -> u64 {
    1u64.wrapping_shl(index)
}

/// The highest index in a subset.
#[inline(always)]
pub fn highest(subset: u64) -> u32 {
    (subset | 1).ilog2()
}

/// The subset with all indices below this one.
pub fn below(index: u32) -> u64 {
    1u64.checked_shl(index).map_or(u64::MAX, |bit| bit - 1)
}
