//! `flowlint`, `flowlint-line` and `flowlint-next-line` comments, which set lint levels for part of a file.
//!
//! Where their ranges overlap, the later comment wins. In the project's own sources, a setting that can have no
//! effect is an error.

use weir_syntax::{Diagnostic, DiagnosticKind, Span};

use super::{FileKind, Level, Levels, LintSet, PADDING, Source, holds};

pub(super) struct Overrides {
    /// The levels wherever no comment says otherwise.
    base: Levels,
    settings: Vec<Setting>,
}

/// One `lint:level` of a comment.
struct Setting {
    span: Span,
    range: Span,
    lints: LintSet,
    level: Level,
    /// It turns a lint off, and has not met that lint yet.
    is_unused: bool,
}

impl Overrides {
    pub(super) fn read(source: &Source, base: Levels, kind: FileKind, problems: &mut Vec<Diagnostic>) -> Self {
        let mut settings = Vec::new();
        let mut running = base;
        let mut report = |span, message: String| {
            let diagnostic = Diagnostic::error(DiagnosticKind::Parse, source.location(span), message);
            problems.push(diagnostic.with_code("lint-setting"));
        };
        for (_, body) in source.comments() {
            let Some((keyword, range)) = directive(source, body) else { continue };
            let mut added = read_settings(source, keyword, Span::new(keyword.end, body.end), range, &mut report);
            if kind == FileKind::Source {
                let after = vet(&mut added, running, &mut report);
                running = if range.end == u32::MAX { after } else { running };
            }
            settings.append(&mut added);
        }
        Self { base, settings }
    }

    pub(super) fn enables(&self, lint: LintSet) -> bool {
        let turns_on = |setting: &Setting| setting.level != Level::Off && setting.lints.meets(lint);
        self.base.get(lint) != Level::Off || self.settings.iter().any(turns_on)
    }

    /// The level of a lint that was found at `offset`, or in another file.
    pub(super) fn level(&mut self, lint: LintSet, offset: Option<u32>) -> Level {
        let applies =
            |setting: &&mut Setting| setting.lints.meets(lint) && offset.is_some_and(|at| holds(setting.range, at));
        let Some(setting) = self.settings.iter_mut().rfind(applies) else { return self.base.get(lint) };
        setting.is_unused = false;
        setting.level
    }

    pub(super) fn unused(&self) -> impl Iterator<Item = Span> {
        self.settings.iter().filter(|setting| setting.is_unused).map(|setting| setting.span)
    }
}

/// The keyword that opens a comment's text, and the range that it governs.
fn directive(source: &Source, body: Span) -> Option<(Span, Span)> {
    let text = source.text(body).trim_start_matches(PADDING);
    let suffix = text.strip_prefix("flowlint")?.split(PADDING).next()?;
    let start = body.end - text.len() as u32;
    let keyword = Span::new(start, start + ("flowlint".len() + suffix.len()) as u32);
    let range = match suffix {
        "" => Span::new(start, u32::MAX),
        "-line" => source.line(start, 0),
        "-next-line" => source.line(start, 1),
        _ => return None,
    };
    Some((keyword, range))
}

fn read_settings(
    source: &Source,
    keyword: Span,
    list: Span,
    range: Span,
    report: &mut impl FnMut(Span, String),
) -> Vec<Setting> {
    if trimmed(source, list).start == list.end {
        report(keyword, "expected at least one `lint:level`".to_owned());
        return Vec::new();
    }
    let mut settings = Vec::new();
    for span in split(source, list, ',') {
        let [name, level] = split(source, span, ':')[..] else {
            report(span, "expected one `lint:level`; is a comma missing, or is there one too many?".to_owned());
            continue;
        };
        // `all` is for the configuration only.
        let lints = Some(source.text(name)).filter(|&name| name != "all").and_then(LintSet::named);
        if lints.is_none() {
            report(name, format!("there is no lint `{}`", source.text(name)));
        }
        match (lints, Level::named(source.text(level))) {
            (_, None) => report(level, format!("expected `off`, `warn` or `error`, not `{}`", source.text(level))),
            (Some(lints), Some(level)) if !lints.is_empty() => {
                settings.push(Setting { span, range, lints, level, is_unused: false });
            }
            _ => {}
        }
    }
    settings
}

/// Reports the settings of one comment that have no effect. Returns the levels after all of them.
fn vet(settings: &mut [Setting], mut levels: Levels, report: &mut impl FnMut(Span, String)) -> Levels {
    let mut is_sound = true;
    for setting in &*settings {
        let before = levels;
        levels.set(setting.lints, setting.level);
        // Flow reports `bool` at any level but calls this lint off, so code that it accepts may turn the lint on.
        if levels == before && Some(setting.lints) != LintSet::named("deprecated-type") {
            report(setting.span, "this setting changes nothing: the lint already has that level".to_owned());
            is_sound = false;
        }
    }
    if is_sound {
        let mut set_later = LintSet::default();
        for setting in settings.iter().rev() {
            if setting.lints.without(set_later).is_empty() {
                report(setting.span, "this setting is overridden later in the same comment".to_owned());
                is_sound = false;
            }
            set_later.add(setting.lints);
        }
    }
    for setting in settings {
        setting.is_unused = is_sound && setting.level == Level::Off;
    }
    levels
}

/// The parts between the separators, trimmed.
fn split(source: &Source, span: Span, separator: char) -> Vec<Span> {
    let mut start = span.start;
    let parts = source.text(span).split(separator).map(|text| {
        let part = Span::new(start, start + text.len() as u32);
        start = part.end + 1;
        trimmed(source, part)
    });
    parts.collect()
}

fn trimmed(source: &Source, span: Span) -> Span {
    let text = source.text(span).trim_start_matches(PADDING);
    let start = span.end - text.len() as u32;
    Span::new(start, start + text.trim_end_matches(PADDING).len() as u32)
}
