//! Any `.flowconfig` is read or refused, and its patterns can be applied.

#![no_main]

libfuzzer_sys::fuzz_target!(|flowconfig: &[u8]| {
    // A library definition could name any folder of this machine, which would then be read whole.
    if !String::from_utf8_lossy(flowconfig).split("[libs]").skip(1).any(|rest| rest.contains(['/', '.'])) {
        weir_fuzz::check(flowconfig, b"// @flow\nimport a from 'a/b.css';\n");
    }
});
