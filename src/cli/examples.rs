//! The examples at the end of each command's `--help`. A test runs them.

pub const WEIR: &str = "\
Examples:
  weir build src -d lib              Check, then compile src into lib
  weir build src -d lib --no-check   Compile only
  weir check                         Check the whole project
  weir check --watch                 Check it again whenever a file changes
  weir help build                    Show the flags of a command";

pub const BUILD: &str = "\
Examples:
  weir build src -d lib                       Check, then compile src into lib
  weir build src -d lib --watch               Keep lib in step with src
  weir build src -d lib --flow-files          Publish the types beside the code
  weir build src -d lib --module commonjs     Turn imports and exports into CommonJS
  weir build src -d lib --ignore __tests__    Leave out the tests
  weir build src/index.js --no-check          Print one file without its types";

pub const CHECK: &str = "\
Examples:
  weir check                   Check the whole project
  weir check src/index.js      Check one file, reading only what it imports
  weir check --watch           Check again whenever a file changes
  weir check --format github   Annotate a pull request from GitHub Actions
  weir check --profile         See where the time goes";

pub const FOCUS_CHECK: &str = "\
Examples:
  weir focus-check src                             Check the files in one folder
  ls src/*.js | weir focus-check --input-file -    Check the files that another command names";

pub const CHECK_CONTENTS: &str = "\
Examples:
  weir check-contents src/index.js < src/index.js   Check a text as if it were saved at that path";

pub const LS: &str = "\
Examples:
  weir ls --strip-root      List the project's files
  weir ls --all --explain   Say why each file is in the project, or is not";

pub const INIT: &str = "\
Examples:
  weir init --options all=true --lints sketchy-null=warn   Check every file, with one lint on";

pub const COMPLETIONS: &str = "\
Examples:
  source <(weir completions bash)      Complete in this bash session
  weir completions zsh > _weir         Write the file for a folder in zsh's $fpath
  weir completions fish > weir.fish    Write the file for fish's completions folder";
