//! The checker and the lints end, without a panic, on any source.

#![no_main]

libfuzzer_sys::fuzz_target!(|source: &[u8]| weir_fuzz::check(weir_fuzz::STRICTEST, source));
