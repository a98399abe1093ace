//! The oldest JavaScript that must run the output.

use std::str::FromStr;

use swc_core::ecma::ast::EsVersion;
use swc_ecma_preset_env::{Caniuse, Config, EnvConfig, Feature, FeatureOrModule, Targets, Versions};

/// The default lowers nothing.
#[derive(Clone, Debug, Default)]
pub struct Target(pub(crate) Engines);

#[derive(Clone, Debug, Default)]
pub(crate) enum Engines {
    #[default]
    Newest,
    Edition(EsVersion),
    /// The oldest version of each browser that a query named.
    Browsers(Box<Versions>),
}

const EDITIONS: [EsVersion; 10] = [
    EsVersion::Es2015,
    EsVersion::Es2016,
    EsVersion::Es2017,
    EsVersion::Es2018,
    EsVersion::Es2019,
    EsVersion::Es2020,
    EsVersion::Es2021,
    EsVersion::Es2022,
    EsVersion::Es2023,
    EsVersion::Es2024,
];

impl Target {
    pub(crate) fn lowers_syntax(&self) -> bool {
        !matches!(self.0, Engines::Newest)
    }

    pub(crate) fn supports(&self, feature: Feature) -> bool {
        match &self.0 {
            Engines::Newest => true,
            Engines::Edition(edition) => edition.caniuse(feature),
            Engines::Browsers(versions) => env_config(versions).get_feature_config().caniuse(feature),
        }
    }

    /// The printer itself lowers literals: numeric separators, and `\u{…}` in strings.
    pub(crate) fn printed_edition(&self) -> EsVersion {
        match self.0 {
            Engines::Edition(edition) => edition,
            _ if self.supports(Feature::LogicalAssignmentOperators) => EsVersion::EsNext,
            _ if self.supports(Feature::TemplateLiterals) => EsVersion::Es2015,
            _ => EsVersion::Es5,
        }
    }
}

pub(crate) fn env_config(versions: &Versions) -> EnvConfig {
    // These two passes assume that no JSX is left. Without `bugfixes`, the features that they mend are lowered whole.
    let exclude =
        [Feature::BugfixAsyncArrowsInClass, Feature::BugfixTaggedTemplateCaching].map(FeatureOrModule::Feature);
    Config { targets: Some(Targets::Versions(*versions)), exclude: exclude.into(), ..Config::default() }.into()
}

impl FromStr for Target {
    type Err = String;

    /// Reads `esnext`, `es2015` and up, or a browserslist query.
    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.trim().to_ascii_lowercase();
        let engines = match lower.strip_prefix("es").map(str::parse::<usize>) {
            _ if lower == "esnext" => Some(Engines::Newest),
            Some(Ok(6)) => Some(Engines::Edition(EsVersion::Es2015)),
            // swc lowers nothing that is newer than its last edition's successor.
            Some(Ok(year @ 2015..=2099)) => {
                Some(EDITIONS.get(year - 2015).copied().map_or(Engines::Newest, Engines::Edition))
            }
            Some(Ok(_)) => None,
            _ => browsers(text),
        };
        engines.map(Self).ok_or_else(|| {
            format!(
                "`{text}` is not `esnext`, `es2015` or a later edition, or a browserslist query that names a browser"
            )
        })
    }
}

fn browsers(query: &str) -> Option<Engines> {
    use preset_env_base::query::{Query, targets_to_versions};

    let found = targets_to_versions(Some(Targets::Query(Query::Single(query.to_owned()))), None).ok()?;
    (!found.unknown_version).then(|| Engines::Browsers(Box::new(*found.versions)))
}
