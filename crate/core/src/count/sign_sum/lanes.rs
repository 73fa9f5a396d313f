//! Sixteen sign vectors side by side, and the arithmetic on them.
//!
//! The width is the same everywhere: one AVX-512 register, two of AVX2, four of wasm or NEON.
//! Narrow machines gain most, as one address then serves several multiplications.

use std::ops::Range;

use fearless_simd::{i32x16, prelude::*};

pub const LANES: usize = 16;

/// One 32-bit number in each lane.
pub type Sums<S> = i32x16<S>;
/// Two 16-bit numbers in each lane, one for each member of a twin.
pub type Pairs<S> = i32x16<S>;
/// As many lanes of either as fit one register.
pub type Register<S> = <S as Simd>::i32s;

/// Numbers the registers that sixteen lanes take.
///
/// The kernel finishes and stores one before it begins the next. In wasm no load may pass a store,
/// so with the stores last, all weights would be loaded first and then spilled.
#[inline(always)]
pub fn registers<S: Simd>() -> Range<usize> {
    0..LANES / Register::<S>::LEN
}

#[inline(always)]
pub fn read<S: Simd>(lanes: &i32x16<S>, register: usize) -> Register<S> {
    let width = Register::<S>::LEN;
    Register::<S>::from_slice(lanes.simd, &lanes.as_slice()[register * width..][..width])
}

#[inline(always)]
pub fn write<S: Simd>(lanes: &mut i32x16<S>, register: usize, value: Register<S>) {
    let width = Register::<S>::LEN;
    value.store_slice(&mut lanes.as_mut_slice()[register * width..][..width]);
}

/// Puts the low halves of two numbers side by side.
#[inline(always)]
pub fn pack<S: Simd, V: SimdInt<S, Element = i32>>([first, second]: [V; 2]) -> V {
    first & 0xffff | second << 16
}

/// Adds the dot product of two pairs: two multiply-adds a lane.
#[inline(always)]
pub fn add_dot<S: Simd>(simd: S, sum: Register<S>, a: Register<S>, b: Register<S>) -> Register<S> {
    // One fused instruction doubles the peak. LLVM splits the wrapping one in two, so this is the
    // saturating one, which gives the same result because no sum leaves 32 bits.
    #[cfg(target_arch = "x86_64")]
    if let Some(avx512) = simd.level().as_avx512() {
        use std::arch::x86_64::{__m512i, _mm512_dpwssds_epi32};
        fearless_simd::kernel!(
            #[inline(always)]
            fn fused(token: Avx512, sum: __m512i, a: __m512i, b: __m512i) -> __m512i {
                _mm512_dpwssds_epi32(sum, a, b)
            }
        );
        let whole = |register: Register<S>| i32x16::from_slice(simd, register.as_slice()).into();
        let sum: i32x16<S> = fused(avx512, whole(sum), whole(a), whole(b)).simd_into(simd);
        return read(&sum, 0);
    }
    let _ = simd;
    sum + a
        .bitcast::<S::i16s>()
        .pairwise_dot_product(b.bitcast::<S::i16s>())
}
