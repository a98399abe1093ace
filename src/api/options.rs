//! The options of a call, and the project and settings that they lead to.

use std::fs;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::config::{self, BuildSettings, Config, Needs, Search};
use crate::error::{Error, Result};
use crate::paths;

/// The keys that stand under `weir` in `package.json`, over which they win, and three more:
///
/// - `root`: the folder from which to look for the project's root.
/// - `check`: the opposite of `noCheck`.
/// - `hoistJestMocks`: move `jest.mock` and its kin above the imports.
#[derive(Clone, Debug, Default)]
pub struct Options {
    root: Option<PathBuf>,
    pub(super) hoist_jest_mocks: bool,
    settings: Map<String, Value>,
}

impl Options {
    /// Reads a JSON object. An unknown key, or a value of the wrong kind, is an error that names the key.
    pub fn from_json(text: &str) -> Result<Self> {
        let given = serde_json::from_str::<Map<_, _>>(text);
        let mut options = Self::default();
        for (key, value) in given.map_err(|_| Error::usage("the options must be an object"))? {
            match key.as_str() {
                "root" => options.root = read(&key, value)?,
                "hoistJestMocks" => options.hoist_jest_mocks = read(&key, value)?,
                "check" => options.settings.extend([("noCheck".to_owned(), (!read::<bool>(&key, value)?).into())]),
                _ => {
                    read::<BuildSettings>(&key, Map::from_iter([(key.clone(), value.clone())]).into())?;
                    options.settings.insert(key, value);
                }
            }
        }
        Ok(options)
    }

    /// Finds the project that holds `inside`, or else the current folder. A `root` overrides both.
    pub(super) fn locate(&self, inside: Option<&Path>) -> Result<Setup> {
        let current = paths::current_folder()?;
        let fallback = self.root.as_deref().map_or_else(|| Ok(current.clone()), paths::existing)?;
        let inside = inside.filter(|_| self.root.is_none()).map(|path| paths::real(&current.join(path)));
        let start = inside.as_ref().unwrap_or(&fallback);
        let (root, file) = Search { start, fallback: &fallback, name: config::DEFAULT_NAME }.locate()?;
        let settings = BuildSettings::from_keys(self.settings.clone(), &root)?;
        Ok(Setup { current, root, file, settings })
    }
}

fn read<T: DeserializeOwned>(key: &str, value: Value) -> Result<T> {
    serde_json::from_value(value).map_err(|error| Error::usage(format!("the option `{key}`: {error}")))
}

/// Where a project is, and how it is to be built. The paths are real and absolute.
#[derive(Clone)]
pub(super) struct Setup {
    pub current: PathBuf,
    pub root: PathBuf,
    pub file: Option<PathBuf>,
    pub settings: BuildSettings,
}

impl Setup {
    pub fn config(&self, needs: Needs) -> Result<Config> {
        let mut config = Config::load(self.root.clone(), self.file.clone(), needs, &[])?;
        self.settings.adjust(&mut config);
        Ok(config)
    }

    pub fn needs(&self) -> Needs {
        if self.settings.no_check { Needs::Compilation } else { Needs::Everything }
    }

    pub fn config_text(&self) -> Option<Vec<u8>> {
        fs::read(self.file.as_ref()?).ok()
    }

    pub fn real(&self, path: &Path) -> PathBuf {
        paths::real(&self.current.join(path))
    }
}
