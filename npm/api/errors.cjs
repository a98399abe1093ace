// Errors in the user's code, as a JavaScript error.
'use strict';

/** @import {Diagnostic} from '../types/index.cjs' */

const MAX_SHOWN = 50;

class WeirError extends Error {
  /** @param {Diagnostic[]} diagnostics At least one is an error. */
  constructor(diagnostics) {
    const errors = diagnostics.filter(isError);
    super(render(errors));
    this.file = errors[0].file;
    this.line = errors[0].line;
    this.column = errors[0].column;
    this.diagnostics = diagnostics;
    // The message says it all, and Node prints every enumerable property of an uncaught error.
    Object.defineProperty(this, 'diagnostics', {enumerable: false});
  }
}
WeirError.prototype.name = 'WeirError';

/** @param {Diagnostic} diagnostic */
function isError(diagnostic) {
  return diagnostic.severity === 'error';
}

/** @param {Diagnostic[]} diagnostics */
function render(diagnostics) {
  const shown = diagnostics.slice(0, MAX_SHOWN).map((diagnostic) => diagnostic.rendered);
  if (diagnostics.length > MAX_SHOWN) shown.push(`… and ${diagnostics.length - MAX_SHOWN} more.`);
  return shown.join('\n\n');
}

module.exports = {WeirError, isError, render};
