//! A project of one file for the fuzz targets. weir catches its own panics, but libFuzzer's hook sees them first.

use std::fs;
use std::sync::LazyLock;

use tempfile::TempDir;

static ROOT: LazyLock<TempDir> = LazyLock::new(|| tempfile::tempdir().expect("a temporary folder"));

/// With every lint on.
pub const STRICTEST: &[u8] = b"[options]\nall=true\n[lints]\nall=error\n";

/// Checks `source` under `flowconfig`, and renders the diagnostics. Refusing either is a fine result.
pub fn check(flowconfig: &[u8], source: &[u8]) {
    for (name, bytes) in [(".flowconfig", flowconfig), ("a.js", source)] {
        fs::write(ROOT.path().join(name), bytes).expect("room for a small file");
    }
    _ = weir::check(&[ROOT.path().join("a.js")], &weir::Options::default());
}
