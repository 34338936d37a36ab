//! Sixteen lanes, in two AVX2 registers. With two, one can work while the other waits for a table.
//!
//! SAFETY, for the whole file: [`Wide`] is used only by [`Kernel`](super::kernels::Kernel), in a
//! function that it calls when it has detected AVX2.

use std::arch::asm;
use std::arch::x86_64::*;
use std::ops::Not;
use std::sync::atomic::AtomicU32;

use super::streams::{Halves, Streamed};
use crate::engine::lanes::{Lanes, operators};

/// As a mask, each lane is all ones or all zeros.
#[derive(Clone, Copy)]
pub(super) struct Wide([__m256i; 2]);

/// Evaluates an expression for each register, with the names standing for that register of each.
macro_rules! both {
    ($($name:ident = $lanes:expr),* => $body:expr) => {
        unsafe { Wide([{ $(let $name = $lanes.0[0];)* $body }, { $(let $name = $lanes.0[1];)* $body }]) }
    };
}

operators! {
    Wide, |left, right|
    Add add both!(a = left, b = right => _mm256_add_epi32(a, b));
    Sub sub both!(a = left, b = right => _mm256_sub_epi32(a, b));
    Mul mul both!(a = left, b = right => _mm256_mullo_epi32(a, b));
    BitAnd bitand both!(a = left, b = right => _mm256_and_si256(a, b));
    BitOr bitor both!(a = left, b = right => _mm256_or_si256(a, b));
    Shl shl both!(a = left, b = right => _mm256_sllv_epi32(a, b));
    Shr shr both!(a = left, b = right => _mm256_srlv_epi32(a, b));
}

impl Not for Wide {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        both!(a = self => _mm256_xor_si256(a, _mm256_set1_epi32(-1)))
    }
}

impl Lanes for Wide {
    type Mask = Self;

    const COUNT: usize = 16;

    #[inline(always)]
    fn all(value: i32) -> Self {
        both!(=> _mm256_set1_epi32(value))
    }

    #[inline(always)]
    fn everywhere(truth: bool) -> Self {
        Self::all(-i32::from(truth))
    }

    #[inline(always)]
    fn bits(Self([low, high]): Self) -> u32 {
        unsafe {
            let (low, high) = (_mm256_castsi256_ps(low), _mm256_castsi256_ps(high));
            (_mm256_movemask_ps(low) | _mm256_movemask_ps(high) << 8) as u32
        }
    }

    #[inline(always)]
    fn select(mask: Self, yes: Self, no: Self) -> Self {
        both!(mask = mask, yes = yes, no = no => _mm256_blendv_epi8(no, yes, mask))
    }

    #[inline(always)]
    fn count(mask: Self) -> Self {
        Self::all(0) - mask
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        both!(a = self, b = other => _mm256_cmpeq_epi32(a, b))
    }

    #[inline(always)]
    fn is_less(self, other: Self) -> Self {
        both!(a = self, b = other => _mm256_cmpgt_epi32(b, a))
    }

    #[inline(always)]
    fn is_below(self, other: Self) -> Self {
        (self + i32::MIN).is_less(other + i32::MIN)
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        both!(a = self, b = other => _mm256_min_epi32(a, b))
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        both!(a = self, b = other => _mm256_max_epi32(a, b))
    }

    #[inline(always)]
    fn times_fraction(self, fraction: u32) -> Self {
        // A multiplication takes only the even lanes, so the odd ones are moved down for a second.
        both!(a = self, b = Self::all(fraction as i32) => {
            let (even, odd) = (_mm256_mul_epu32(a, b), _mm256_mul_epu32(_mm256_srli_epi64(a, 32), b));
            _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0b1010_1010)
        })
    }

    #[inline(always)]
    fn shifted_down(self, bits: Self) -> Self {
        self >> bits
    }

    /// By a table of the sixteen half-bytes: Muła, Kurz and Lemire (2018), section 3.
    #[inline(always)]
    fn count_ones(self) -> Self {
        const ONES: [u8; 16] = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];
        both!(low = self & 0x0F0F_0F0F, high = (self >> 4) & 0x0F0F_0F0F => {
            let table = _mm256_broadcastsi128_si256(_mm_loadu_si128(ONES.as_ptr().cast()));
            let bytes = _mm256_add_epi8(_mm256_shuffle_epi8(table, low), _mm256_shuffle_epi8(table, high));
            _mm256_madd_epi16(_mm256_maddubs_epi16(bytes, _mm256_set1_epi8(1)), _mm256_set1_epi16(1))
        })
    }

    #[inline(always)]
    fn fetch<const K: usize>(self, table: &[AtomicU32]) -> Option<[Self; K]> {
        // Four words are read at each place. A place past the end becomes 0, where every table of the
        // index is empty.
        let last = table.len().checked_sub(4)?.min(i32::MAX as usize) as i32;
        let Self([low, high]) = self & self.is_below(Self::all(last));
        let (low, high) = unsafe { (rows(table.as_ptr(), low), rows(table.as_ptr(), high)) };
        let mut words = [self; K];
        for (index, word) in words.iter_mut().enumerate() {
            *word = Self([low[index], high[index]]);
        }
        Some(words)
    }
}

/// The first three words at each of eight places. One load for each place and a transposition cost
/// less than a single gather instruction does on many processors.
#[inline(always)]
unsafe fn rows(table: *const AtomicU32, places: __m256i) -> [__m256i; 3] {
    unsafe {
        let places: [u32; 8] = std::mem::transmute(places);
        let (a, b) = (two_rows(table, places[0], places[4]), two_rows(table, places[1], places[5]));
        let (c, d) = (two_rows(table, places[2], places[6]), two_rows(table, places[3], places[7]));
        let (first, second) = (_mm256_unpacklo_epi32(a, b), _mm256_unpacklo_epi32(c, d));
        let third = _mm256_unpacklo_epi64(_mm256_unpackhi_epi32(a, b), _mm256_unpackhi_epi32(c, d));
        [_mm256_unpacklo_epi64(first, second), _mm256_unpackhi_epi64(first, second), third]
    }
}

/// Four words from each of two places. Another thread may be filling them, which Rust's own vector
/// loads do not allow. The processor reads each aligned word whole, and keeps loads in order.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn two_rows(table: *const AtomicU32, low: u32, high: u32) -> __m256i {
    let words;
    unsafe {
        asm!(
            "vmovdqu {words:x}, [{table} + 4 * {low}]",
            "vinserti128 {words}, {words}, [{table} + 4 * {high}], 1",
            words = out(ymm_reg) words,
            table = in(reg) table,
            low = in(reg) u64::from(low),
            high = in(reg) u64::from(high),
            options(pure, readonly, nostack, preserves_flags),
        );
    }
    words
}

impl Streamed for Wide {
    #[inline(always)]
    fn load(words: &[i32]) -> Self {
        Self(unsafe { words[..Self::COUNT].as_ptr().cast::<[__m256i; 2]>().read_unaligned() })
    }

    #[inline(always)]
    fn store(self, words: &mut [i32]) {
        unsafe { words[..Self::COUNT].as_mut_ptr().cast::<[__m256i; 2]>().write_unaligned(self.0) }
    }

    #[inline(always)]
    fn load_halves(elements: &[impl Halves]) -> [Self; 2] {
        let [a, b, c, d] =
            unsafe { elements[..Self::COUNT].as_ptr().cast::<[__m256; 4]>().read_unaligned() };
        let (first, second) = unsafe {
            (
                Self([_mm256_castps_si256(a), _mm256_castps_si256(c)]),
                Self([_mm256_castps_si256(b), _mm256_castps_si256(d)]),
            )
        };
        [first.every_other::<0b10_00_10_00>(second), first.every_other::<0b11_01_11_01>(second)]
    }

    #[inline(always)]
    fn store_halves([low, high]: [Self; 2], elements: &mut [impl Halves]) {
        let (low, high) = (low.middle_swapped(), high.middle_swapped());
        let Self([a, c]) = both!(low = low, high = high => _mm256_unpacklo_epi32(low, high));
        let Self([b, d]) = both!(low = low, high = high => _mm256_unpackhi_epi32(low, high));
        unsafe {
            elements[..Self::COUNT]
                .as_mut_ptr()
                .cast::<[__m256i; 4]>()
                .write_unaligned([a, b, c, d])
        }
    }
}

impl Wide {
    /// The even or the odd lanes of each register, followed by those of the other's.
    #[inline(always)]
    fn every_other<const CHOICE: i32>(self, other: Self) -> Self {
        both!(a = self, b = other => {
            _mm256_castps_si256(_mm256_shuffle_ps::<CHOICE>(_mm256_castsi256_ps(a), _mm256_castsi256_ps(b)))
        })
        .middle_swapped()
    }

    /// Swaps the second and third quarters, since shuffles keep within each half of a register.
    #[inline(always)]
    fn middle_swapped(self) -> Self {
        both!(a = self => _mm256_permute4x64_epi64(a, 0b11_01_10_00))
    }
}
