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

pub const COVERAGE: &str = "\
Examples:
  weir coverage src/index.js           Print the share of expressions that have a type
  weir coverage src/index.js --color   Show which do not";

pub const BATCH_COVERAGE: &str = "\
Examples:
  weir batch-coverage src --min 50           Fail if less than half is covered
  weir batch-coverage src --html coverage    Write a report that says why each gap is there";

pub const TYPE_AT_POS: &str = "\
Examples:
  weir type-at-pos src/index.js 3 9   Print the type at line 3, column 9";

pub const EXPLAIN: &str = "\
Examples:
  weir explain prop-missing   Print what the code means, with a failing and a mended example";

pub const SUPPRESS: &str = "\
Examples:
  weir suppress           Show the comments that would silence every error
  weir suppress --write   Add them";

pub const UNSUPPRESS: &str = "\
Examples:
  weir unsuppress src --write   Remove the unused comments in one folder";

pub const ANNOTATE_EXPORTS: &str = "\
Examples:
  weir annotate-exports --write   Mend each signature-verification-failure";

pub const MODERNIZE: &str = "\
Examples:
  weir modernize           Show what would change, and list what needs a person
  weir modernize --write   Change it";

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
