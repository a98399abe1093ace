//! Keeps an output folder in step with its sources, compiling and writing only what changed.
//!
//! Invariants: the folder changes only in [`Rebuild::publish`], so it keeps the last good build while there are errors.
//! Nothing is deleted but what this process wrote.

use std::collections::BTreeSet;
use std::path::PathBuf;

use rustc_hash::{FxHashMap, FxHashSet};
use weir_checker::filter::Finding;

use crate::error::Result;
use crate::pipeline::{self, Build, Contents, Output, Plan, Workers};

/// An input's real path, and the path of its first output.
type Key = (PathBuf, PathBuf);

enum Product {
    Unwritten(Vec<Output>),
    Written,
    Outdated,
    /// Its errors name files by numbers that do not last, so it is compiled each time.
    Failed,
}

#[derive(Default)]
pub struct Rebuild {
    products: FxHashMap<Key, Product>,
    /// Real paths.
    written: FxHashSet<PathBuf>,
    has_published: bool,
}

pub struct Compiled {
    pub errors: Vec<Finding>,
    /// Whether any input has changed, appeared or vanished.
    pub is_news: bool,
}

impl Rebuild {
    /// Everything is to be compiled again, as after a change of settings.
    pub fn forget(&mut self) {
        self.products.clear();
    }

    /// The same for the inputs among these files and folders.
    pub fn forget_inputs(&mut self, changed: &BTreeSet<PathBuf>) {
        let inside =
            self.products.iter_mut().filter(|((input, _), _)| input.ancestors().any(|it| changed.contains(it)));
        inside.for_each(|(_, product)| *product = Product::Outdated);
    }

    /// Compiles, in memory, the inputs that are new or forgotten.
    pub fn compile(&mut self, build: Build, is_checked: bool, workers: &Workers) -> Result<Compiled> {
        let plan = build.plan;
        let mut old = std::mem::take(&mut self.products);
        let mut is_news = false;
        let mut is_due = |key: &Key, products: &mut FxHashMap<Key, Product>| {
            match old.remove(key) {
                Some(Product::Failed) => return true,
                Some(Product::Written) if !plan.folder.join(&key.1).exists() => {}
                Some(Product::Outdated) | None => {}
                Some(product) => {
                    products.insert(key.clone(), product);
                    return false;
                }
            }
            is_news = true;
            true
        };
        let keys = plan.units.iter().map(|unit| ((unit.input.path.clone(), unit.output.clone()), unit));
        let (keys, units): (Vec<_>, Vec<_>) = keys.filter(|(key, _)| is_due(key, &mut self.products)).unzip();
        for (input, path) in &plan.copies {
            let key = (input.path.clone(), path.clone());
            if is_due(&key, &mut self.products) {
                self.products.insert(key, Product::Unwritten(vec![Output::copy(input, path)]));
            }
        }
        let mut errors = Vec::new();
        for (key, result) in keys.into_iter().zip(build.compile_units(&units, is_checked, workers)?) {
            let failed = |found: Vec<_>| {
                errors.extend(found.into_iter().map(Finding::from));
                Product::Failed
            };
            self.products.insert(key, result.map_or_else(failed, Product::Unwritten));
        }
        Ok(Compiled { errors, is_news: is_news || !old.is_empty() })
    }

    /// Writes what is new, and removes the outputs whose sources are gone.
    /// With `empties`, the first call also deletes everything else in the folder.
    pub fn publish(&mut self, plan: &Plan, empties: bool, workers: &Workers) -> Result<Published> {
        let planned: FxHashSet<_> = plan.outputs().map(|(_, path)| plan.folder.join(path)).collect();
        let inputs: FxHashSet<_> = plan.outputs().map(|(input, _)| input).collect();
        for path in self.written.extract_if(|path| !planned.contains(path)) {
            if !inputs.contains(path.as_path()) {
                pipeline::remove(&plan.folder, &path)?;
            }
        }
        let (mut keys, mut outputs) = (Vec::new(), Vec::new());
        // Should the writing fail, these are no longer known, and so are compiled and written the next time.
        for (key, product) in self.products.extract_if(|_, product| matches!(product, Product::Unwritten(_))) {
            keys.push(key);
            if let Product::Unwritten(new) = product {
                outputs.extend(new);
            }
        }
        outputs.sort_unstable_by(|a, b| a.path.cmp(&b.path));
        if !outputs.is_empty() || !self.has_published {
            pipeline::write(&plan.folder, &outputs, empties && !self.has_published, workers)?;
        }
        self.has_published = true;
        self.written.extend(outputs.iter().map(|output| plan.folder.join(&output.path)));
        let compiled_files =
            keys.len() - outputs.iter().filter(|it| matches!(it.contents, Contents::CopyOf(_))).count();
        self.products.extend(keys.into_iter().map(|key| (key, Product::Written)));
        Ok(Published { outputs, compiled_files })
    }
}

pub struct Published {
    pub outputs: Vec<Output>,
    pub compiled_files: usize,
}
