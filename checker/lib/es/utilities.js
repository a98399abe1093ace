// The utility types that the type language can express, and the methods of an enum.

type Exclude<T, Unwanted> = T extends Unwanted ? empty : T;

type Extract<T, Wanted> = T extends Wanted ? T : empty;

type Parameters<F extends ((...args: empty) => unknown) | (hook (...args: empty) => unknown)> =
  F extends (...args: infer Args) => unknown ? Args : F extends (hook (...args: infer Args) => unknown) ? Args : empty;

type ReturnType<F extends ((...args: empty) => unknown) | (hook (...args: empty) => unknown)> =
  F extends (...args: empty) => infer R ? R : F extends (hook (...args: empty) => infer R) ? R : any;

type ThisParameterType<F> = F extends (this: infer This, ...args: empty) => unknown ? This : unknown;

type OmitThisParameter<F> = F extends (this: empty, ...args: infer Args) => infer R ? (...args: Args) => R : F;

type InstanceType<C> = C extends Class<infer Instance> ? Instance : empty;

declare opaque type $Flow$ModuleRef<out T>;

type EnumRepresentationTypes = string | number | bigint | boolean | symbol;

type EnumValue<out TRepresentation extends EnumRepresentationTypes = EnumRepresentationTypes> = $AnyEnumValue<TRepresentation>;

type Enum<out TEnumValue extends EnumValue<> = EnumValue<>> = $AnyEnum<TEnumValue>;

declare class $EnumValueProto<TEnum, TRepresentation> {
  valueOf(): TRepresentation;
}

declare class $EnumProto<TEnum, TEnumValue, TRepresentation> {
  readonly cast: (this: TEnum, value: ?TRepresentation) => TEnumValue | void;
  readonly getName: (this: TEnum, member: TEnumValue) => string;
  readonly isValid: (this: TEnum, value: ?TRepresentation | TEnumValue) => boolean;
  readonly members: (this: TEnum) => Iterator<TEnumValue>;
}
