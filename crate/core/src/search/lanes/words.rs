//! A 32-bit word in each lane, and the bit tricks that vector units lack an instruction for.

use std::hint::black_box;

use fearless_simd::{prelude::*, u64x2};

/// As many words as fit one register.
pub type Words<S> = <S as Simd>::i32s;

#[inline(always)]
pub fn lowest_bit<S: Simd>(words: Words<S>) -> Words<S> {
    words & -words
}

/// The place of the highest bit, which is the exponent of the word as a float.
///
/// Bit 31 must be clear. Rounding would carry only from 25 ones in a row, which no set here has.
#[inline(always)]
pub fn highest<S: Simd>(words: Words<S>) -> Words<S> {
    (words.to_float::<S::f32s>().bitcast::<Words<S>>() >> 23) - 127
}

/// As [`highest`], for words that may have bit 31, and have more than bit 0.
#[inline(always)]
pub fn highest_of_any<S: Simd>(words: Words<S>) -> Words<S> {
    highest::<S>(halved::<S>(words)) + 1
}

#[inline(always)]
pub fn halved<S: Simd>(words: Words<S>) -> Words<S> {
    (words.bitcast::<S::u32s>() >> 1).bitcast()
}

#[inline(always)]
pub fn unsigned_max<S: Simd>(a: Words<S>, b: Words<S>) -> Words<S> {
    a.bitcast::<S::u32s>().max(b.bitcast::<S::u32s>()).bitcast()
}

/// How many bits each half of a word has.
#[inline(always)]
pub fn ones<S: Simd>(words: Words<S>) -> S::u16s {
    words.bitcast::<S::u16s>().count_ones()
}

/// The totals over all lanes of each of a word's four bytes. They must fit 15 bits.
#[inline(always)]
pub fn byte_totals<S: Simd>(bytes: S::u8s) -> [u16; 4] {
    let words: Words<S> = bytes.bitcast();
    let even = (words & 0x00ff_00ff).reduce_sum();
    let odd = (words >> 8 & 0x00ff_00ff).reduce_sum();
    [
        even as u16,
        odd as u16,
        (even >> 16) as u16,
        (odd >> 16) as u16,
    ]
}

/// Brings an amount into the range of a shift. One below 0 becomes 31 too.
#[inline(always)]
pub fn at_most_31<S: Simd>(words: Words<S>) -> Words<S> {
    words.bitcast::<S::u32s>().min(31).bitcast()
}

/// Shifts by each lane's own amount, from 0 to 31. Any other amount gives nonsense.
///
/// Wasm and SSE have no such shift. There each byte of a mask is looked up in a table.
#[derive(Clone, Copy)]
pub struct Shifter<S: Simd> {
    one: Words<S>,
    all: Words<S>,
    each_byte: Words<S>,
    byte_starts: S::u8s,
    one_bit: S::u8s,
    upper_bits: S::u8s,
}

impl<S: Simd> Shifter<S> {
    const HAS_SHIFTS: bool = Words::<S>::LEN > 4;

    #[inline(always)]
    pub fn new(simd: S) -> Self {
        // A compiler that sees these constants makes them anew in the loop, or makes slower code.
        let word = |word: i32| Words::<S>::splat(simd, black_box(word));
        let table = |bytes: u64| {
            S::u8s::block_splat(u64x2::simd_from(simd, [black_box(bytes), 0]).bitcast())
        };
        Self {
            one: word(1),
            all: word(-1),
            each_byte: word(0x0101_0101),
            byte_starts: word(0x1810_0800).bitcast(),
            one_bit: table(0x8040_2010_0804_0201),
            upper_bits: table(0x80c0_e0f0_f8fc_feff),
        }
    }

    #[inline(always)]
    pub fn bit(&self, place: Words<S>) -> Words<S> {
        if Self::HAS_SHIFTS {
            return self.one << place;
        }
        let places = (place * self.each_byte).bitcast::<S::u8s>() - self.byte_starts;
        self.one_bit.swizzle_dyn_precise(places).bitcast()
    }

    /// The bit at this place, and all above it.
    #[inline(always)]
    pub fn bits_from(&self, place: Words<S>) -> Words<S> {
        if Self::HAS_SHIFTS {
            return self.all << place;
        }
        let places = (place * self.each_byte).bitcast::<S::u8s>();
        let places = places.saturating_sub(self.byte_starts);
        self.upper_bits.swizzle_dyn_precise(places).bitcast()
    }

    #[inline(always)]
    pub fn shifted(&self, words: Words<S>, by: Words<S>) -> Words<S> {
        match Self::HAS_SHIFTS {
            true => words << by,
            false => words * self.bit(by),
        }
    }
}
