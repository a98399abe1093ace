//! Any text can stand where pragmas, suppressions and lint settings are read.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    let source = format!("/*{text}*/\n//{text}\n1 as any as 2 as 3;\n<p>{{/*{text}*/}}\n{{missing}}</p>;");
    weir_fuzz::check(weir_fuzz::STRICTEST, source.as_bytes());
});
