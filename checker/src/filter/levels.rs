//! Every lint, its default level, and the names that stand for several.

use weir_syntax::Severity;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Off,
    Warn,
    Error,
}

impl Level {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "off" => Some(Self::Off),
            "warn" => Some(Self::Warn),
            "error" => Some(Self::Error),
            _ => None,
        }
    }

    pub(super) fn severity(self) -> Option<Severity> {
        match self {
            Self::Off => None,
            Self::Warn => Some(Severity::Warning),
            Self::Error => Some(Severity::Error),
        }
    }
}

/// When a lint is on.
#[derive(Clone, Copy)]
enum Group {
    /// An error unless the project says otherwise.
    Default,
    /// The same, but Flow 0.245 and earlier did not report it by default.
    NewerDefault,
    Optional,
    /// Off until it is named: `all` leaves it alone.
    ByName,
    /// Optional, and only in `@flow strict` files.
    StrictOnly,
    /// Optional, and only in a project that asks for the lints on imports and exports.
    ImportExport,
}

const LINTS: [(&str, Group); 32] = [
    ("ambiguous-object-type", Group::ByName),
    ("default-import-access", Group::ImportExport),
    ("deprecated-type", Group::Default),
    ("export-renamed-default", Group::ImportExport),
    ("implicit-inexact-object", Group::ByName),
    ("invalid-import-star-use", Group::ImportExport),
    ("legacy-syntax", Group::ByName),
    ("libdef-override", Group::NewerDefault),
    ("mixed-import-and-require", Group::ImportExport),
    ("nested-component", Group::NewerDefault),
    ("nested-hook", Group::NewerDefault),
    ("non-const-var-export", Group::ImportExport),
    ("nonstrict-import", Group::StrictOnly),
    ("react-intrinsic-overlap", Group::Optional),
    ("require-explicit-enum-checks", Group::Optional),
    ("require-explicit-enum-switch-cases", Group::Optional),
    ("sketchy-null-bigint", Group::Optional),
    ("sketchy-null-bool", Group::Optional),
    ("sketchy-null-mixed", Group::Optional),
    ("sketchy-null-number", Group::Optional),
    ("sketchy-null-string", Group::Optional),
    ("sketchy-number-and", Group::Optional),
    ("this-in-exported-function", Group::ImportExport),
    ("unclear-type", Group::Optional),
    ("uninitialized-instance-property", Group::ByName),
    ("unnecessary-invariant", Group::Optional),
    ("unnecessary-optional-chain", Group::Optional),
    ("unsafe-getters-setters", Group::Optional),
    ("unsafe-object-assign", Group::NewerDefault),
    ("untyped-import", Group::Optional),
    ("untyped-type-import", Group::Default),
    ("unused-promise", Group::Optional),
];

/// Each stands for the lints whose names start with it.
const FAMILIES: [&str; 2] = ["sketchy-null", "sketchy-number"];

/// Other names of a lint, and the lint.
const ALIASES: [(&str, &str); 3] = [
    ("deprecated-type-bool", "deprecated-type"),
    ("unused-promise-in-async-scope", "unused-promise"),
    ("unused-promise-in-sync-scope", "unused-promise"),
];

/// Lints that Flow once had, or that object to the older dialect's names. Setting one is accepted, and changes nothing.
const RETIRED: [&str; 9] = [
    "internal-type",
    "deprecated-call-syntax",
    "deprecated-declare-exports",
    "deprecated-enum-utility",
    "deprecated-utility",
    "dynamic-export",
    "inexact-spread",
    "signature-verification-failure",
    "unsafe-addition",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LintSet(u64);

impl LintSet {
    /// The lints that are errors by default today, but were not in Flow 0.245.
    pub const NEWER_DEFAULTS: Self = Self::of(Group::NewerDefault);
    pub(super) const STRICT_ONLY: Self = Self::of(Group::StrictOnly);
    pub(super) const IMPORT_EXPORT: Self = Self::of(Group::ImportExport);

    const fn of(group: Group) -> Self {
        let (mut bits, mut index) = (0, 0);
        while index < LINTS.len() {
            bits |= ((LINTS[index].1 as u8 == group as u8) as u64) << index;
            index += 1;
        }
        Self(bits)
    }

    pub(super) fn matching(test: impl Fn(&str) -> bool) -> Self {
        Self(LINTS.iter().enumerate().map(|(index, (name, _))| u64::from(test(name)) << index).sum())
    }

    /// The lints that a name stands for: one, a family, `all`, or none if it is retired.
    pub fn named(name: &str) -> Option<Self> {
        let name = ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name, |(_, lint)| lint);
        let lints = match name {
            "all" => Self::matching(|_| true).without(Self::of(Group::ByName)),
            _ if FAMILIES.contains(&name) => Self::matching(|lint| lint.starts_with(name)),
            _ => Self::matching(|lint| lint == name),
        };
        (!lints.is_empty() || RETIRED.contains(&name)).then_some(lints)
    }

    /// The names of today's lints and their families.
    pub fn names<'a>() -> impl Iterator<Item = &'a str> {
        LINTS.iter().map(|&(name, _)| name).chain(FAMILIES)
    }

    pub fn add(&mut self, other: Self) {
        self.0 |= other.0;
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub(super) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// A level for every lint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Levels {
    warnings: LintSet,
    errors: LintSet,
}

impl Default for Levels {
    fn default() -> Self {
        let errors = LintSet(LintSet::of(Group::Default).0 | LintSet::NEWER_DEFAULTS.0);
        Self { warnings: LintSet::default(), errors }
    }
}

impl Levels {
    pub fn set(&mut self, lints: LintSet, level: Level) {
        self.warnings = self.warnings.without(lints);
        self.errors = self.errors.without(lints);
        match level {
            Level::Off => {}
            Level::Warn => self.warnings.add(lints),
            Level::Error => self.errors.add(lints),
        }
    }

    /// The highest level among `lints`.
    pub(super) fn get(self, lints: LintSet) -> Level {
        match (self.errors.meets(lints), self.warnings.meets(lints)) {
            (true, _) => Level::Error,
            (false, true) => Level::Warn,
            (false, false) => Level::Off,
        }
    }
}
