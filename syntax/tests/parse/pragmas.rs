//! Pragmas are read from the first run of comments.

use weir_syntax::ast::{FlowMode, PragmaProblem};

use crate::parse_valid;

#[test]
fn the_flow_pragma_must_be_a_word_in_the_first_comments() {
    for (text, mode) in [
        ("//@flow", Some(FlowMode::Checked)),
        ("/* licence */\n/**\n * @flow strict-local\n * @format\n */", Some(FlowMode::StrictLocal)),
        ("#!/bin/sh\n'use strict';\n/* @flow strict*/", Some(FlowMode::Strict)),
        ("/* @flow\nstrict */", Some(FlowMode::Checked)),
        ("// @noflow", Some(FlowMode::Unchecked)),
        ("a; // @flow", None),
        ("// me@flow @flowtype `@flow`", None),
    ] {
        let file = parse_valid(text);
        assert_eq!(file.program().pragmas.flow.map(|(mode, _)| mode), mode, "{text}");
        assert_eq!(file.program().pragmas.problems, [], "{text}");
    }
}

#[test]
fn malformed_and_repeated_pragmas_are_problems() {
    for (text, problem) in [
        ("/* @flow */ // @noflow", Some((PragmaProblem::DuplicateFlow, "@noflow"))),
        ("// @flow stirct", Some((PragmaProblem::InvalidFlowMode, "stirct"))),
        ("// @jsx a['b']()", None),
        ("// @jsx 1+", Some((PragmaProblem::InvalidJsx, "1+"))),
        ("// @jsx a @jsx b", Some((PragmaProblem::DuplicateJsx, "@jsx"))),
        ("// @jsxRuntime modern", Some((PragmaProblem::InvalidJsxRuntime, "@jsxRuntime"))),
    ] {
        let file = parse_valid(text);
        let found: Vec<_> = file.program().pragmas.problems.iter().map(|(it, span)| (*it, span.text(text))).collect();
        assert_eq!(found, problem.as_slice(), "{text}");
    }
}

#[test]
fn jsx_pragmas_have_values() {
    let file = parse_valid("/** @jsx P.h @jsxFrag P.F\n@jsxRuntime classic @jsxImportSource @scope/lib*/");
    let pragmas = file.program().pragmas;
    let values = [pragmas.jsx, pragmas.jsx_frag, pragmas.jsx_runtime, pragmas.jsx_import_source];
    assert_eq!(values.map(|it| it.map_or("", |it| it.value)), ["P.h", "P.F", "classic", "@scope/lib"]);
}
