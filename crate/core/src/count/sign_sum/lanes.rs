//! Sixteen sign vectors side by side, and the arithmetic on them.
//!
//! The width is the same everywhere: one AVX-512 register, two of AVX2, four of wasm or NEON.
//! Narrow machines gain most, as one address then serves several multiplications.

use fearless_simd::{i16x32, i32x16, prelude::*};

pub const LANES: usize = 16;

/// One 32-bit number in each lane.
pub type Sums<S> = i32x16<S>;
/// Two 16-bit numbers in each lane, one for each member of a twin.
pub type Pairs<S> = i16x32<S>;

/// Puts the low halves of two numbers side by side.
#[inline(always)]
pub fn pack<S: Simd>([first, second]: [Sums<S>; 2]) -> Pairs<S> {
    (first & 0xffff | second << 16).bitcast()
}

/// Adds the dot product of two pairs: two multiply-adds a lane.
#[inline(always)]
pub fn add_dot<S: Simd>(sum: Sums<S>, a: Pairs<S>, b: Pairs<S>) -> Sums<S> {
    // One fused instruction doubles the peak. LLVM splits the wrapping one in two, so this is the
    // saturating one, which gives the same result because no sum leaves 32 bits.
    #[cfg(target_arch = "x86_64")]
    if let Some(avx512) = sum.simd.level().as_avx512() {
        use std::arch::x86_64::{__m512i, _mm512_dpwssds_epi32};
        fearless_simd::kernel!(
            #[inline(always)]
            fn fused(token: Avx512, sum: __m512i, a: __m512i, b: __m512i) -> __m512i {
                _mm512_dpwssds_epi32(sum, a, b)
            }
        );
        return fused(avx512, sum.into(), a.into(), b.into()).simd_into(sum.simd);
    }
    sum + a.pairwise_dot_product(b)
}
