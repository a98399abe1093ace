//! A report to browse: an index of files, reasons and imports, and each file's source with its gaps marked.
//!
//! Invariants: the pages load nothing from elsewhere, all of the user's text is escaped, and pages are numbered, so
//! that no file's name becomes a path.

use std::collections::BTreeMap;
use std::fmt::Write;

use weir_checker::queries::Gap;

use super::{FileCoverage, Part, Tally, reason, summary};
use crate::pipeline::{Contents, Output};

const STYLE: &str = include_str!("report.css");
const SCRIPT: &str = include_str!("sort.js");
const MOST_IMPORTS: usize = 20;

pub fn pages(files: &[(String, &FileCoverage)]) -> Vec<Output> {
    let output =
        |path: String, text| Output { path: path.into(), contents: Contents::Text(text), is_executable: false };
    let sources = files.iter().enumerate().map(|(index, (name, file))| output(link(index), source_page(name, file)));
    sources.chain([output("index.html".to_owned(), index_page(files))]).collect()
}

fn link(index: usize) -> String {
    format!("files/{index}.html")
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn page(title: &str, body: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" \
         content=\"width=device-width\">\n<title>{}</title>\n<style>\n{STYLE}</style>\n{body}</html>\n",
        escaped(title)
    )
}

/// A class for the style sheet, and the reason in words.
fn legend(gap: Gap) -> (&'static str, &'static str) {
    let class = match gap {
        Gap::Untyped => "untyped",
        Gap::Annotated => "any",
        Gap::Error => "error",
        Gap::GaveUp => "limit",
        Gap::Empty => "empty",
    };
    (class, reason(gap))
}

/// A table of the labels that `label` gives to parts, the commonest first. A label is HTML.
fn costs<'a>(headings: [&str; 2], parts: impl Iterator<Item = &'a Part>, label: fn(&Part) -> Option<String>) -> String {
    let mut counts = BTreeMap::<_, usize>::new();
    parts.filter_map(label).for_each(|label| *counts.entry(label).or_default() += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|entry| std::cmp::Reverse(entry.1));
    let rows = counts.iter().take(MOST_IMPORTS).map(|(label, count)| format!("<tr><td>{label}<td>{count}\n"));
    let [what, cost] = headings;
    match rows.collect::<String>() {
        rows if rows.is_empty() => rows,
        rows => format!("<table>\n<thead><tr><th>{what}<th>{cost}\n<tbody>\n{rows}</table>\n"),
    }
}

fn causes<'a>(parts: impl Iterator<Item = &'a Part> + Clone) -> String {
    let reasons = costs(["Why", "Uncovered"], parts.clone(), |part| {
        part.gap.map(legend).map(|(class, words)| format!("<mark class=\"{class}\">{words}</mark>"))
    });
    let imports = costs(["Import that costs the most", "Uncovered"], parts, |part| {
        part.import.as_ref().map(|import| format!("<code>{}</code>", escaped(import)))
    });
    format!("<section class=\"causes\">\n{reasons}{imports}</section>\n")
}

fn index_page(files: &[(String, &FileCoverage)]) -> String {
    let total = summary(Tally::of(files.iter().map(|it| it.1)));
    let mut body = format!("<h1>Type coverage</h1>\n<p>{total}</p>\n");
    body += &causes(files.iter().flat_map(|it| &it.1.parts));
    let headings = ["File", "Covered", "Uncovered", "Expressions"].map(|it| format!("<th><button>{it}</button>"));
    let _ = writeln!(body, "<table id=\"files\">\n<thead><tr>{}\n<tbody>", headings.concat());
    for (index, (name, file)) in files.iter().enumerate() {
        let tally @ Tally { covered, total } = Tally::of([*file]);
        let (link, name, percent, uncovered) = (link(index), escaped(name), tally.percent(), total - covered);
        let _ = writeln!(
            body,
            "<tr><td><a href=\"{link}\">{name}</a><td>{percent:.2}% <meter max=\"100\" value=\"{percent}\"></meter>\
             <td>{uncovered}<td>{total}"
        );
    }
    page("Type coverage", &format!("{body}</table>\n<script>\n{SCRIPT}</script>\n"))
}

fn source_page(name: &str, file: &FileCoverage) -> String {
    let mut body = format!(
        "<nav><a href=\"../index.html\">All files</a></nav>\n<h1>{}</h1>\n<p>{}</p>\n{}<pre><span>",
        escaped(name),
        summary(Tally::of([file])),
        causes(file.parts.iter())
    );
    for (piece, part) in file.pieces() {
        for (index, line) in piece.replace("\r\n", "\n").split('\n').enumerate() {
            body += if index > 0 { "</span>\n<span>" } else { "" };
            let Some((part, (class, words))) = part.and_then(|part| Some((part, legend(part.gap?)))) else {
                body += &escaped(line);
                continue;
            };
            let import = part.import.as_ref().map(|import| format!(": {}", escaped(import))).unwrap_or_default();
            let _ = write!(body, "<mark class=\"{class}\" title=\"{words}{import}\">{}</mark>", escaped(line));
        }
    }
    page(name, &(body + "</span></pre>\n"))
}
