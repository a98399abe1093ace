//! Coverage in Flow's formats, for a terminal and as JSON.

use serde_json::{Value, json};
use weir_checker::queries::Gap;
use weir_syntax::LineIndex;

use super::{FileCoverage, Tally};
use crate::report::loc_json;
use crate::text::{printable, printable_lines};

/// Without `--show-all`, no more files than this are listed.
const MAX_LISTED: usize = 50;

/// `41.67% (5 of 12 expressions)`.
pub fn summary(tally: Tally) -> String {
    format!("{:.2}% ({} of {} expressions)", tally.percent(), tally.covered, tally.total)
}

/// The source, with what is `any` in red and what is `empty` in blue.
pub fn colored(file: &FileCoverage) -> String {
    let mut text = String::new();
    for (piece, part) in file.pieces() {
        let piece = printable_lines(piece);
        text += &match part.and_then(|part| part.gap) {
            None => piece,
            Some(Gap::Empty) => format!("\x1b[34m{piece}\x1b[0m"),
            Some(_) => format!("\x1b[31m{piece}\x1b[0m"),
        };
    }
    text
}

pub fn file_json(file: &FileCoverage, name: &str) -> Value {
    let lines = LineIndex::new(file.text);
    let locs = |is_wanted: fn(Option<Gap>) -> bool| -> Vec<_> {
        let parts = file.parts.iter().filter(|part| is_wanted(part.gap));
        parts.map(|part| loc_json(name, file.text, &lines, part.span)).collect()
    };
    let (covered, uncovered) = (locs(|gap| gap.is_none()), locs(|gap| gap.is_some()));
    let empty = locs(|gap| gap == Some(Gap::Empty));
    json!({"expressions": {
        "covered_count": covered.len(), "covered_locs": covered,
        "uncovered_count": uncovered.len(), "uncovered_locs": uncovered,
        "empty_count": empty.len(), "empty_locs": empty,
    }})
}

pub fn batch_text(files: &[(String, &FileCoverage)], show_all: bool) -> String {
    let mut text = format!("\nCoverage results from {} file(s):\n\n", files.len());
    for (name, file) in files.iter().take(if show_all { usize::MAX } else { MAX_LISTED }) {
        text += &format!("{}: {}\n", printable(name), summary(Tally::of([*file])));
    }
    if !show_all && files.len() > MAX_LISTED {
        text += &format!("\n… and {} more, which --show-all lists.\n", files.len() - MAX_LISTED);
    }
    let (tally, rule) = (Tally::of(files.iter().map(|it| it.1)), "-".repeat(35));
    text + &format!(
        "\n{rule}\nAggregate coverage statistics\n{rule}\nFiles                : {}\nExpressions          :\n  \
         Covered            : {}\n  Total              : {}\n  Covered Percentage : {:.2}%\n\n",
        files.len(),
        tally.covered,
        tally.total,
        tally.percent()
    )
}

pub fn batch_json(files: &[(String, &FileCoverage)]) -> Value {
    let entry = |(name, file): &(String, &FileCoverage)| {
        let tally = Tally::of([*file]);
        json!({"file": name, "covered": tally.covered, "total": tally.total, "percentage": tally.percent()})
    };
    let tally = Tally::of(files.iter().map(|it| it.1));
    json!({
        "files": Vec::from_iter(files.iter().map(entry)),
        "statistics": {
            "files_in_directory": files.len(),
            "covered_expressions": tally.covered,
            "total_expressions": tally.total,
            "percentage": tally.percent(),
        },
    })
}
