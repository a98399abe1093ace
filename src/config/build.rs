//! The settings of a build. Each is both a flag and a key under `weir` in `package.json`; the flag wins.

use std::io;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use weir_transforms::{CompileOptions, JsxMode, ModuleFormat, ReactVersion};

use super::Config;
use crate::error::{Error, Result};
use crate::paths;

#[derive(Args, Clone, Debug, Default, Deserialize, PartialEq)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct BuildSettings {
    /// Write each output into this folder
    #[arg(short = 'd', long, value_name = "DIR")]
    pub out_dir: Option<PathBuf>,
    /// Compile without checking types
    #[arg(long)]
    pub no_check: bool,
    /// Write every file that parsed, even if there are errors
    #[arg(long)]
    pub emit_on_error: bool,
    /// Treat every file as if it had @flow
    #[arg(short, long)]
    pub all: bool,

    /// How to compile JSX [default: react.runtime in .flowconfig, else automatic]
    #[arg(long, help_heading = "Compilation")]
    jsx: Option<Jsx>,
    /// The package that the automatic JSX runtime comes from [default: react]
    #[arg(long, value_name = "PACKAGE", help_heading = "Compilation")]
    jsx_import_source: Option<String>,
    /// Use the development JSX runtime, which records source positions
    #[arg(long, help_heading = "Compilation")]
    jsx_dev: bool,
    /// 18 wraps a component with a ref in forwardRef; 19 passes ref as a prop [default: 18]
    #[arg(long, value_name = "18|19", help_heading = "Compilation")]
    react: Option<u32>,
    /// The module format of the output [default: preserve]
    #[arg(long, help_heading = "Compilation")]
    module: Option<Module>,
    /// es2015 and up, or a browserslist query [default: esnext]
    #[arg(long, help_heading = "Compilation")]
    target: Option<String>,
    /// Blank the types in place, so that every line and column stays
    #[arg(long, help_heading = "Compilation")]
    retain_layout: bool,
    /// Delete class fields that have a type and no value, as Babel 7 does
    #[arg(long, help_heading = "Compilation")]
    drop_uninitialized_fields: bool,

    /// Compile files with these extensions [default: .js,.jsx,.mjs,.cjs,.es6,.es]
    #[arg(short = 'x', long, value_name = "LIST", value_delimiter = ',', help_heading = "Files")]
    pub extensions: Vec<String>,
    /// Leave out the files that match
    #[arg(short, long, value_name = "GLOBS", help_heading = "Files")]
    pub ignore: Vec<String>,
    /// Compile only the files that match
    #[arg(long, value_name = "GLOBS", help_heading = "Files")]
    pub only: Vec<String>,
    /// Take files and folders whose names start with a dot too
    #[arg(long, help_heading = "Files")]
    pub include_dotfiles: bool,
    /// Write source maps beside the outputs, inside them, or not at all [default: true]
    #[arg(short, long, short_alias = 'm', alias = "sourcemaps", value_name = "HOW", help_heading = "Files")]
    pub source_maps: Option<SourceMaps>,
    /// Also write each source as NAME.js.flow, so that a published package keeps its types
    #[arg(long, help_heading = "Files")]
    pub flow_files: bool,
    /// Copy the files that are not compiled
    #[arg(short = 'D', long, help_heading = "Files")]
    pub copy_files: bool,
    /// Give every output this extension
    #[arg(long, value_name = "EXT", conflicts_with = "keep_file_extension", help_heading = "Files")]
    pub out_file_extension: Option<String>,
    /// Give every output the extension of its source
    #[arg(long, help_heading = "Files")]
    pub keep_file_extension: bool,
    /// Delete everything else in the output folder
    #[arg(long, help_heading = "Files")]
    pub delete_dir_on_start: bool,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, ValueEnum)]
#[serde(rename_all = "lowercase")]
enum Jsx {
    Automatic,
    Classic,
    Preserve,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, ValueEnum)]
#[serde(rename_all = "lowercase")]
enum Module {
    Preserve,
    Commonjs,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, ValueEnum)]
#[serde(try_from = "Value")]
pub enum SourceMaps {
    #[value(name = "true")]
    Beside,
    Inline,
    #[value(name = "false")]
    Off,
}

impl TryFrom<Value> for SourceMaps {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        Self::from_str(value.to_string().trim_matches('"'), false)
            .map_err(|_| format!("expected true, false or \"inline\", not {value}"))
    }
}

impl BuildSettings {
    /// These settings, with those of the root's `package.json` wherever they say nothing.
    pub fn over_package(self, root: &Path) -> Result<Self> {
        let Some(package) = Self::of_package::<Self>(&root.join("package.json"))? else { return Ok(self) };
        let list = |first: Vec<String>, second| if first.is_empty() { second } else { first };
        let package_extension = package.out_file_extension.filter(|_| !self.keep_file_extension);
        Ok(Self {
            out_dir: self.out_dir.or(package.out_dir.map(|folder| paths::join(root, folder))),
            no_check: self.no_check || package.no_check,
            emit_on_error: self.emit_on_error || package.emit_on_error,
            all: self.all || package.all,
            jsx: self.jsx.or(package.jsx),
            jsx_import_source: self.jsx_import_source.or(package.jsx_import_source),
            jsx_dev: self.jsx_dev || package.jsx_dev,
            react: self.react.or(package.react),
            module: self.module.or(package.module),
            target: self.target.or(package.target),
            retain_layout: self.retain_layout || package.retain_layout,
            drop_uninitialized_fields: self.drop_uninitialized_fields || package.drop_uninitialized_fields,
            extensions: list(self.extensions, package.extensions),
            ignore: list(self.ignore, package.ignore),
            only: list(self.only, package.only),
            include_dotfiles: self.include_dotfiles || package.include_dotfiles,
            source_maps: self.source_maps.or(package.source_maps),
            flow_files: self.flow_files || package.flow_files,
            copy_files: self.copy_files || package.copy_files,
            out_file_extension: self.out_file_extension.or(package_extension),
            keep_file_extension: self.keep_file_extension || package.keep_file_extension,
            delete_dir_on_start: self.delete_dir_on_start || package.delete_dir_on_start,
        })
    }

    /// The same for settings that are given as keys. Unlike a flag, a key can turn a setting off.
    pub fn from_keys(given: Map<String, Value>, root: &Path) -> Result<Self> {
        let path = root.join("package.json");
        let is_given_folder = given.contains_key("outDir");
        let mut keys: Map<_, _> = Self::of_package(&path)?.unwrap_or_default();
        keys.extend(given);
        let settings = Self::deserialize(Value::from(keys));
        let mut settings = settings.map_err(|error| Error::config(format!("{}: {error}", paths::shown(&path))))?;
        if !is_given_folder {
            settings.out_dir = settings.out_dir.map(|folder| paths::join(root, folder));
        }
        Ok(settings)
    }

    fn of_package<T: DeserializeOwned>(path: &Path) -> Result<Option<T>> {
        #[derive(Deserialize)]
        struct Package<T> {
            weir: Option<T>,
        }
        let text = match super::read_text(path) {
            Ok(text) if text.contains("\"weir\"") => text,
            Err(cause) if cause.kind() != io::ErrorKind::NotFound => return Err(Error::io("read", path, &cause)),
            _ => return Ok(None),
        };
        let package = serde_json::from_str::<Package<T>>(&text);
        Ok(package.map_err(|error| Error::config(format!("{}: {error}", paths::shown(path))))?.weir)
    }

    /// Makes the checker assume what the compiler will do.
    pub fn adjust(&self, config: &mut Config) {
        config.all_own = self.all;
        match self.jsx_mode(config) {
            JsxMode::Automatic if !self.retain_layout => config.checker.automatic_jsx_runtime = true,
            JsxMode::Classic => config.checker.automatic_jsx_runtime = false,
            _ => {}
        }
    }

    fn jsx_mode(&self, config: &Config) -> JsxMode {
        match self.jsx {
            Some(Jsx::Automatic) => JsxMode::Automatic,
            Some(Jsx::Classic) => JsxMode::Classic,
            Some(Jsx::Preserve) => JsxMode::Preserve,
            None => config.jsx.unwrap_or_default(),
        }
    }

    pub fn compile_options(&self, config: &Config) -> Result<CompileOptions> {
        let target = self.target.as_deref().map(str::parse).transpose();
        Ok(CompileOptions {
            jsx: self.jsx_mode(config),
            jsx_import_source: self.jsx_import_source.clone(),
            jsx_dev: self.jsx_dev,
            react: match self.react {
                None | Some(18) => ReactVersion::V18,
                Some(19) => ReactVersion::V19,
                Some(other) => return Err(Error::usage(format!("--react: expected 18 or 19, not {other}"))),
            },
            module: match self.module {
                None | Some(Module::Preserve) => ModuleFormat::Preserve,
                Some(Module::Commonjs) => ModuleFormat::CommonJs,
            },
            target: target.map_err(|reason| Error::usage(format!("--target: {reason}")))?.unwrap_or_default(),
            drop_uninitialized_fields: self.drop_uninitialized_fields,
            retain_layout: self.retain_layout,
            ..CompileOptions::default()
        })
    }
}
