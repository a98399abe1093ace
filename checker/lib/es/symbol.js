// Symbols. Each well-known symbol has a type of its own, so that no other stands in for it.

declare opaque type $SymbolAsyncDispose: symbol;
declare opaque type $SymbolAsyncIterator: symbol;
declare opaque type $SymbolDispose: symbol;
declare opaque type $SymbolHasInstance: symbol;
declare opaque type $SymbolIsConcatSpreadable: symbol;
declare opaque type $SymbolIterator: symbol;
declare opaque type $SymbolMatch: symbol;
declare opaque type $SymbolMatchAll: symbol;
declare opaque type $SymbolMetadata: symbol;
declare opaque type $SymbolReplace: symbol;
declare opaque type $SymbolSearch: symbol;
declare opaque type $SymbolSpecies: symbol;
declare opaque type $SymbolSplit: symbol;
declare opaque type $SymbolToPrimitive: symbol;
declare opaque type $SymbolToStringTag: symbol;
declare opaque type $SymbolUnscopables: symbol;

declare class Symbol {
  static (description?: unknown): symbol;
  static for(key: string): symbol;
  static keyFor(symbol: symbol): ?string;
  static readonly asyncDispose: $SymbolAsyncDispose;
  static readonly asyncIterator: $SymbolAsyncIterator;
  static readonly dispose: $SymbolDispose;
  static readonly hasInstance: $SymbolHasInstance;
  static readonly isConcatSpreadable: $SymbolIsConcatSpreadable;
  static readonly iterator: $SymbolIterator;
  static readonly match: $SymbolMatch;
  static readonly matchAll: $SymbolMatchAll;
  static readonly metadata: $SymbolMetadata;
  static readonly replace: $SymbolReplace;
  static readonly search: $SymbolSearch;
  static readonly species: $SymbolSpecies;
  static readonly split: $SymbolSplit;
  static readonly toPrimitive: $SymbolToPrimitive;
  static readonly toStringTag: $SymbolToStringTag;
  static readonly unscopables: $SymbolUnscopables;
  readonly description: string | void;
  toString(): string;
  valueOf(): symbol;
}
