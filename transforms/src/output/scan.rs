//! Finds the few bytes of a text that a source map must look at, eight bytes at a time.
//!
//! They come every few dozen bytes, which is too often for `memchr`'s set-up to pay off.

const ONES: u64 = u64::from_le_bytes([1; 8]);
const HIGH_BITS: u64 = ONES * 0x80;

/// Calls `found` with the offset of each control character and each byte outside ASCII.
pub(super) fn for_each_unprintable(text: &str, found: impl FnMut(usize)) {
    scan(text, |word| word | is_below(word, b' '), found);
}

/// Calls `found` with the offset of each byte that a JSON string must escape.
pub(super) fn for_each_escaped(text: &str, found: impl FnMut(usize)) {
    let is_equal = |word, byte: u8| is_below(word ^ (ONES * u64::from(byte)), 1);
    scan(text, |word| !word & (is_below(word, b' ') | is_equal(word, b'"') | is_equal(word, b'\\')), found);
}

/// Sets the high bit of each byte whose other bits are less than `limit`. No sum carries into the next byte.
fn is_below(word: u64, limit: u8) -> u64 {
    !((word & !HIGH_BITS) + ONES * u64::from(0x80 - limit))
}

/// `test` sets the high bit of the bytes to report.
#[inline]
fn scan(text: &str, test: impl Fn(u64) -> u64, mut found: impl FnMut(usize)) {
    let (words, rest) = text.as_bytes().as_chunks::<8>();
    let mut last = [b' '; 8];
    last[..rest.len()].copy_from_slice(rest);
    for index in 0..=words.len() {
        let mut hits = test(u64::from_le_bytes(*words.get(index).unwrap_or(&last))) & HIGH_BITS;
        while hits != 0 {
            found(index * 8 + hits.trailing_zeros() as usize / 8);
            hits &= hits - 1;
        }
    }
}
