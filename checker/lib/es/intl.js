// The Internationalization API (ECMA-402).

type Intl$Locales = string | Intl$Locale | ReadonlyArray<string | Intl$Locale>;

type Intl$Part = {type: string, value: string, source?: string, unit?: string, ...};

declare class Intl$Service {
  static supportedLocalesOf(locales: Intl$Locales, options?: {readonly localeMatcher?: 'lookup' | 'best fit', ...}): Array<string>;
  resolvedOptions(): {[option: string]: any, locale: string, ...};
}

type Intl$CollatorOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  caseFirst?: 'upper' | 'lower' | 'false',
  collation?: string,
  ignorePunctuation?: boolean,
  numeric?: boolean,
  sensitivity?: 'base' | 'accent' | 'case' | 'variant',
  usage?: 'sort' | 'search',
  ...
}>;

declare class Intl$Collator extends Intl$Service {
  static (locales?: Intl$Locales, options?: Intl$CollatorOptions): Intl$Collator;
  constructor(locales?: Intl$Locales, options?: Intl$CollatorOptions): void;
  readonly compare: (left: string, right: string) => number;
}

type Intl$DateTimeFormatOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  calendar?: string,
  numberingSystem?: string,
  timeZone?: string,
  dateStyle?: 'full' | 'long' | 'medium' | 'short',
  timeStyle?: 'full' | 'long' | 'medium' | 'short',
  dayPeriod?: 'long' | 'short' | 'narrow',
  era?: 'long' | 'short' | 'narrow',
  weekday?: 'long' | 'short' | 'narrow',
  year?: 'numeric' | '2-digit',
  day?: 'numeric' | '2-digit',
  hour?: 'numeric' | '2-digit',
  minute?: 'numeric' | '2-digit',
  second?: 'numeric' | '2-digit',
  month?: 'numeric' | '2-digit' | 'long' | 'short' | 'narrow',
  formatMatcher?: 'basic' | 'best fit',
  fractionalSecondDigits?: number,
  hour12?: boolean,
  hourCycle?: 'h11' | 'h12' | 'h23' | 'h24',
  timeZoneName?: 'long' | 'short' | 'longOffset' | 'shortOffset' | 'longGeneric' | 'shortGeneric',
  ...
}>;

declare class Intl$DateTimeFormat extends Intl$Service {
  static (locales?: Intl$Locales, options?: Intl$DateTimeFormatOptions): Intl$DateTimeFormat;
  constructor(locales?: Intl$Locales, options?: Intl$DateTimeFormatOptions): void;
  readonly format: (date?: Date | number) => string;
  formatRange(start: Date | number, end: Date | number): string;
  formatRangeToParts(start: Date | number, end: Date | number): Array<Intl$Part>;
  formatToParts(date?: Date | number): Array<Intl$Part>;
}

type Intl$DisplayNamesOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  fallback?: 'code' | 'none',
  languageDisplay?: 'dialect' | 'standard',
  style?: 'long' | 'short' | 'narrow',
  type?: 'calendar' | 'currency' | 'dateTimeField' | 'language' | 'region' | 'script',
  ...
}>;

declare class Intl$DisplayNames extends Intl$Service {
  constructor(locales: Intl$Locales, options: Intl$DisplayNamesOptions): void;
  of(code: string): string | void;
}

type Intl$DurationUnit = 'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

type Intl$DurationFormatOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  numberingSystem?: string,
  style?: 'long' | 'short' | 'narrow' | 'digital',
  fractionalDigits?: number,
  years?: string,
  months?: string,
  weeks?: string,
  days?: string,
  hours?: string,
  minutes?: string,
  seconds?: string,
  milliseconds?: string,
  microseconds?: string,
  nanoseconds?: string,
  yearsDisplay?: 'always' | 'auto',
  monthsDisplay?: 'always' | 'auto',
  weeksDisplay?: 'always' | 'auto',
  daysDisplay?: 'always' | 'auto',
  hoursDisplay?: 'always' | 'auto',
  minutesDisplay?: 'always' | 'auto',
  secondsDisplay?: 'always' | 'auto',
  millisecondsDisplay?: 'always' | 'auto',
  microsecondsDisplay?: 'always' | 'auto',
  nanosecondsDisplay?: 'always' | 'auto',
  ...
}>;

declare class Intl$DurationFormat extends Intl$Service {
  constructor(locales?: Intl$Locales, options?: Intl$DurationFormatOptions): void;
  format(duration: {readonly [unit: Intl$DurationUnit]: number}): string;
  formatToParts(duration: {readonly [unit: Intl$DurationUnit]: number}): Array<Intl$Part>;
}

type Intl$ListFormatOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  style?: 'long' | 'short' | 'narrow',
  type?: 'conjunction' | 'disjunction' | 'unit',
  ...
}>;

declare class Intl$ListFormat extends Intl$Service {
  constructor(locales?: Intl$Locales, options?: Intl$ListFormatOptions): void;
  format(items: Iterable<string>): string;
  formatToParts(items: Iterable<string>): Array<Intl$Part>;
}

type Intl$NumberFormatOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  currency?: string,
  numberingSystem?: string,
  unit?: string,
  compactDisplay?: 'long' | 'short',
  currencyDisplay?: 'code' | 'name' | 'narrowSymbol' | 'symbol',
  currencySign?: 'accounting' | 'standard',
  minimumIntegerDigits?: number,
  minimumFractionDigits?: number,
  maximumFractionDigits?: number,
  minimumSignificantDigits?: number,
  maximumSignificantDigits?: number,
  notation?: 'compact' | 'engineering' | 'scientific' | 'standard',
  roundingIncrement?: number,
  roundingMode?: 'ceil' | 'floor' | 'expand' | 'trunc' | 'halfCeil' | 'halfFloor' | 'halfExpand' | 'halfTrunc' | 'halfEven',
  roundingPriority?: 'auto' | 'lessPrecision' | 'morePrecision',
  signDisplay?: 'always' | 'auto' | 'exceptZero' | 'negative' | 'never',
  style?: 'currency' | 'decimal' | 'percent' | 'unit',
  trailingZeroDisplay?: 'auto' | 'stripIfInteger',
  unitDisplay?: 'long' | 'short' | 'narrow',
  useGrouping?: boolean | 'always' | 'auto' | 'min2',
  ...
}>;

declare class Intl$NumberFormat extends Intl$Service {
  static (locales?: Intl$Locales, options?: Intl$NumberFormatOptions): Intl$NumberFormat;
  constructor(locales?: Intl$Locales, options?: Intl$NumberFormatOptions): void;
  readonly format: (value: number | bigint | string) => string;
  formatRange(start: number | bigint | string, end: number | bigint | string): string;
  formatRangeToParts(start: number | bigint | string, end: number | bigint | string): Array<Intl$Part>;
  formatToParts(value?: number | bigint | string): Array<Intl$Part>;
}

type Intl$PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

type Intl$PluralRulesOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  minimumIntegerDigits?: number,
  minimumFractionDigits?: number,
  maximumFractionDigits?: number,
  minimumSignificantDigits?: number,
  maximumSignificantDigits?: number,
  type?: 'cardinal' | 'ordinal',
  ...
}>;

declare class Intl$PluralRules extends Intl$Service {
  constructor(locales?: Intl$Locales, options?: Intl$PluralRulesOptions): void;
  select(count: number): Intl$PluralCategory;
  selectRange(start: number, end: number): Intl$PluralCategory;
}

type Intl$RelativeTimeFormatOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  numberingSystem?: string,
  numeric?: 'always' | 'auto',
  style?: 'long' | 'short' | 'narrow',
  ...
}>;

declare class Intl$RelativeTimeFormat extends Intl$Service {
  constructor(locales?: Intl$Locales, options?: Intl$RelativeTimeFormatOptions): void;
  format(amount: number, unit: string): string;
  formatToParts(amount: number, unit: string): Array<Intl$Part>;
}

type Intl$Segment = {segment: string, index: number, input: string, isWordLike?: boolean};

interface Intl$Segments {
  @@iterator(): Iterator<Intl$Segment>;
  containing(index?: number): Intl$Segment | void;
}

type Intl$SegmenterOptions = Readonly<{
  localeMatcher?: 'lookup' | 'best fit',
  granularity?: 'grapheme' | 'sentence' | 'word',
  ...
}>;

declare class Intl$Segmenter extends Intl$Service {
  constructor(locales?: Intl$Locales, options?: Intl$SegmenterOptions): void;
  segment(text: string): Intl$Segments;
}

type Intl$LocaleOptions = Readonly<{
  calendar?: string,
  collation?: string,
  language?: string,
  numberingSystem?: string,
  region?: string,
  script?: string,
  caseFirst?: 'upper' | 'lower' | 'false',
  hourCycle?: 'h11' | 'h12' | 'h23' | 'h24',
  numeric?: boolean,
  ...
}>;

declare class Intl$Locale {
  constructor(tag: string | Intl$Locale, options?: Intl$LocaleOptions): void;
  readonly baseName: string;
  readonly language: string;
  readonly numeric: boolean;
  readonly calendar: string | void;
  readonly caseFirst: string | void;
  readonly collation: string | void;
  readonly hourCycle: string | void;
  readonly numberingSystem: string | void;
  readonly region: string | void;
  readonly script: string | void;
  maximize(): Intl$Locale;
  minimize(): Intl$Locale;
}

declare namespace Intl {
  declare const Collator: typeof Intl$Collator;
  declare const DateTimeFormat: typeof Intl$DateTimeFormat;
  declare const DisplayNames: typeof Intl$DisplayNames;
  declare const DurationFormat: typeof Intl$DurationFormat;
  declare const ListFormat: typeof Intl$ListFormat;
  declare const Locale: typeof Intl$Locale;
  declare const NumberFormat: typeof Intl$NumberFormat;
  declare const PluralRules: typeof Intl$PluralRules;
  declare const RelativeTimeFormat: typeof Intl$RelativeTimeFormat;
  declare const Segmenter: typeof Intl$Segmenter;
  declare type CollatorOptions = Intl$CollatorOptions;
  declare type DateTimeFormatOptions = Intl$DateTimeFormatOptions;
  declare type DisplayNamesOptions = Intl$DisplayNamesOptions;
  declare type DurationFormatOptions = Intl$DurationFormatOptions;
  declare type ListFormatOptions = Intl$ListFormatOptions;
  declare type LocaleOptions = Intl$LocaleOptions;
  declare type NumberFormatOptions = Intl$NumberFormatOptions;
  declare type PluralRulesOptions = Intl$PluralRulesOptions;
  declare type RelativeTimeFormatOptions = Intl$RelativeTimeFormatOptions;
  declare type SegmenterOptions = Intl$SegmenterOptions;
  declare function getCanonicalLocales(locales?: Intl$Locales): Array<string>;
  declare function supportedValuesOf(key: 'calendar' | 'collation' | 'currency' | 'numberingSystem' | 'timeZone' | 'unit'): Array<string>;
}
