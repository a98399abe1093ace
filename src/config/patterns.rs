//! Sets of paths, written as globs or as regular expressions.

use std::path::{Path, PathBuf};

use globset::{GlobBuilder, GlobMatcher};
use regex::bytes::Regex;

use super::ocaml_regex::{self, ROOT_TOKEN};
use crate::paths;

/// The patterns of one `.flowconfig` section or option. The last one that matches decides; `!` negates.
#[derive(Default)]
pub struct PathSet {
    patterns: Vec<Pattern>,
}

struct Pattern {
    matcher: Matcher,
    is_negated: bool,
    /// A match of `folder/` implies a match of everything inside.
    is_open_ended: bool,
}

enum Matcher {
    Regex(Regex),
    Glob(GlobMatcher),
}

impl Pattern {
    fn matches(&self, path: &Path) -> bool {
        match &self.matcher {
            Matcher::Regex(regex) => regex.is_match(paths::slashed(path).as_bytes()),
            Matcher::Glob(glob) => glob.is_match(path),
        }
    }
}

impl PathSet {
    pub fn add(&mut self, line: &str, root: &Path) -> Result<(), String> {
        let (is_negated, text) = line.strip_prefix('!').map_or((false, line), |rest| (true, rest));
        let (matcher, is_open_ended) = if is_regex(text) {
            (Matcher::Regex(ocaml_regex::at_start(text, root)?), !text.contains('$') && !text.contains(r"\b"))
        } else {
            let (base, rest) = split_glob(text, root);
            (Matcher::Glob(rooted_glob(&base, rest)?), text.ends_with("/**"))
        };
        self.patterns.push(Pattern { matcher, is_negated, is_open_ended });
        Ok(())
    }

    /// Adds a line of `[include]`, where naming a folder names all inside it. Returns the folder to search.
    pub fn add_tree(&mut self, line: &str, root: &Path) -> Result<PathBuf, String> {
        if line.contains(['\\', '$']) || line.contains("/.*") || line.starts_with(".*") {
            let (base, rest) = split_at_first(line, root, &['\\', '$', '*', '[', '+', '?']);
            self.add(&format!("{ROOT_TOKEN}/{rest}"), &base)?;
            return Ok(base);
        }
        let (base, rest) = split_glob(line, root);
        let rest = rest.trim_end_matches('/');
        self.add(&format!("glob:{rest}"), &base)?;
        self.add(&if rest.is_empty() { "**".to_owned() } else { format!("glob:{rest}/**") }, &base)?;
        Ok(base)
    }

    pub fn is_empty(&self) -> bool {
        self.patterns.is_empty()
    }

    pub fn contains(&self, path: &Path) -> bool {
        self.patterns.iter().rfind(|pattern| pattern.matches(path)).is_some_and(|pattern| !pattern.is_negated)
    }

    /// Whether the set surely holds everything inside `folder`, so that a search can pass it by.
    pub fn covers(&self, folder: &Path) -> bool {
        let mut decisive = self.patterns.iter().rev().take_while(|pattern| !pattern.is_negated);
        decisive.any(|pattern| pattern.is_open_ended && pattern.matches(&paths::with_suffix(folder, "/")))
    }
}

/// Regular expressions are matched against absolute paths, so only those that can start one were ever of use.
fn is_regex(text: &str) -> bool {
    let starts = [ROOT_TOKEN, ".*", ".+", "^", "/", "\\(", "\\/"];
    !text.contains("**") && starts.iter().any(|start| text.starts_with(start))
}

fn split_glob<'a>(text: &'a str, root: &Path) -> (PathBuf, &'a str) {
    split_at_first(text.strip_prefix("glob:").unwrap_or(text), root, &['*', '?', '[', '{', '\\'])
}

/// The real path that a pattern's leading plain components name, and the components from the first special one on.
fn split_at_first<'a>(text: &'a str, root: &Path, special: &[char]) -> (PathBuf, &'a str) {
    let text = text.strip_prefix(ROOT_TOKEN).map_or(text, |rest| rest.trim_start_matches('/'));
    let plain = match text.find(special) {
        Some(first) => text[..first].rfind('/').map_or(0, |slash| slash + 1),
        None => text.len(),
    };
    (paths::real(&paths::join(root, &text[..plain])), &text[plain..])
}

fn rooted_glob(base: &Path, rest: &str) -> Result<GlobMatcher, String> {
    let base = globset::escape(&paths::slashed(base));
    glob(&if rest.is_empty() { base } else { format!("{}/{rest}", base.trim_end_matches('/')) })
        .map_err(|reason| format!("`{rest}` is not a glob: {reason}"))
}

fn glob(text: &str) -> Result<GlobMatcher, String> {
    let glob = GlobBuilder::new(text).literal_separator(true).build().map_err(|error| error.kind().to_string())?;
    Ok(glob.compile_matcher())
}

/// The patterns of `--ignore` or `--only`: Babel's globs, or the regular expressions of flow-remove-types.
pub struct InputFilter {
    matchers: Vec<Matcher>,
}

impl InputFilter {
    /// A glob with a slash starts at `base`. One without matches a name at any depth below it.
    pub fn new(lists: &[String], base: &Path) -> Result<Self, String> {
        let mut matchers = Vec::new();
        for list in lists {
            if list.contains(['\\', '$', '^', '|', '(']) || list.starts_with(".*") {
                let regex = Regex::new(list).map_err(|_| format!("`{list}` is not a regular expression"))?;
                matchers.push(Matcher::Regex(regex));
                continue;
            }
            for text in split_list(list).map(|text| text.trim_end_matches('/')).filter(|text| !text.is_empty()) {
                let (base, rest) = split_glob(text, base);
                let is_floating = !text.contains('/') || text.starts_with("**");
                let matcher = if is_floating { glob(&format!("**/{text}")) } else { rooted_glob(&base, rest) };
                matchers.push(Matcher::Glob(matcher?));
            }
        }
        Ok(Self { matchers })
    }

    pub fn is_empty(&self) -> bool {
        self.matchers.is_empty()
    }

    /// Whether a pattern matches `path`, or a folder that holds it and is no higher than `top`.
    pub fn matches(&self, path: &Path, top: &Path) -> bool {
        self.matchers.iter().any(|matcher| match matcher {
            Matcher::Regex(regex) => regex.is_match(paths::relative(path, paths::folder_of(top)).as_bytes()),
            Matcher::Glob(glob) => path.ancestors().take_while(|up| up.starts_with(top)).any(|up| glob.is_match(up)),
        })
    }
}

/// Splits at the commas outside braces.
fn split_list(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    list.split(move |character| {
        depth += i32::from(character == '{') - i32::from(character == '}');
        character == ',' && depth == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(lines: &[&str]) -> PathSet {
        let mut set = PathSet::default();
        lines.iter().for_each(|line| set.add(line, Path::new("/no [root]")).unwrap());
        set
    }

    #[test]
    fn globs_and_regular_expressions_mix() {
        let set = set(&["src/*.test.*", r".*/gen/.*\.js$", "!<PROJECT_ROOT>/gen/keep"]);
        let holds = |path: &str| set.contains(&Path::new("/no [root]").join(path));
        assert!(holds("src/a.test.js") && holds("gen/a.js"));
        assert!(!holds("src/deep/a.test.js") && !holds("gen/a.json") && !holds("gen/keep.js"));
    }

    #[test]
    fn a_folder_is_covered_only_if_nothing_inside_can_escape() {
        let folder = Path::new("/no [root]/gen");
        assert!(set(&["gen/**"]).covers(folder) && set(&[".*/gen/.*"]).covers(folder));
        assert!(!set(&["gen/*"]).covers(folder) && !set(&[".*/gen/[^/]*$"]).covers(folder));
        assert!(!set(&["gen/**", "!**/keep.js"]).covers(folder));
    }
}
