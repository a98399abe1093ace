// Nodes, elements and the types derived from a component.

type React$Node = void | null | boolean | number | string | React$Element<any, any> | React$Portal | Iterable<React$Node>;

type React$Key = string | number;

declare opaque type React$Portal;

declare opaque type React$Element<out C, out P = React$ElementConfig<C>>: {
  readonly type: C,
  readonly props: P,
  readonly key: React$Key | null,
  readonly ref: any,
};

type ExactReactElement_DEPRECATED<out C, out P = React$ElementConfig<C>> = React$Element<C, P>;

// Its props are `any`, so that code which looks inside an element needs no new suppression.
type React$MixedElement = React$Element<React$ElementType, any>;

// A component's name, used as a type.
declare opaque type React$RendersExactly<out C>: React$Element<C, any>;

type React$ComponentType<in Props> = component(...Props);

type React$AbstractComponent<in Config, out Instance = unknown, out Renders extends React$Node = React$Node> =
  component(ref?: React$RefSetter<Instance>, ...Config) renders Renders;

type React$ComponentStatics = {displayName?: ?string, name?: ?string, propTypes?: any, ...};
type React$ElementType = string | component(...empty);

type React$FragmentType = component<Renders extends React$Node = void>(children?: Renders) renders Renders;

type $JSXIntrinsics = {[tag: string]: {instance: any, props: any, ...}, ...};

type React$Config<Props, Defaults> = Readonly<{...Omit<Props, keyof Defaults>, ...Partial<Defaults>}>;

type React$PropsOf<E> = E extends React$RendersExactly<infer C> ? React$ElementConfig<C> : React$ElementConfig<E>;

type React$PropOf<E, Name extends string> = React$PropsOf<E>[Name];

type React$RefOf<E> = E extends React$RendersExactly<infer C> ? React$ElementRef<C> : React$ElementRef<E>;

declare opaque type React$RefObject<T>: {current: T};

type React$RefCallback<in T> = (instance: T | null) => unknown;

type React$ForwardedRef<T> = {current: T | null, ...} | ((instance: T | null) => unknown);

type React$RefSetter<in T> = {writeonly current: T | null, ...} | ((instance: T | null) => unknown) | null | void;

// Older code passes a component here, and newer code the instance itself.
type React$Ref<C> = C extends React$ElementType ? React$RefSetter<React$ElementRef<C>> : React$RefSetter<C>;

type React$CreateElement = <C>(type: C, props?: ?Partial<React$ElementConfig<NoInfer<C>>>, ...children: Array<any>) => React$Element<C>;

type React$ClonedProps<Props> = ?Readonly<{ref?: unknown, ...$Exact<Partial<Props>>, key?: ?React$Key}>;

type React$ChildrenProp<Props> = Props extends {readonly children?: infer Children, ...} ? Children : unknown;

type React$ItemOf<Children> = unknown extends Children ? unknown : Children extends Iterable<infer Child> ? Child : empty;

type React$ChildrenItem<Props> = React$ItemOf<React$ChildrenProp<Props>>;

type React$CloneElement = {
  <C, Props extends {...}>(element: React$Element<C, Props>, props?: React$ClonedProps<NoInfer<Props>>): React$Element<C, Props>,
  <C, Props extends {...}>(element: React$Element<C, Props>, props: React$ClonedProps<NoInfer<Props>>, child: React$ChildrenProp<NoInfer<Props>>): React$Element<C, Props>,
  <C, Props extends {...}>(
    element: React$Element<C, Props>,
    props: React$ClonedProps<NoInfer<Props>>,
    first: React$ChildrenItem<Props>,
    second: React$ChildrenItem<Props>,
    ...others: Array<React$ChildrenItem<Props>>
  ): React$Element<C, Props>,
};

type React$ChildrenArray<out T> = ReadonlyArray<React$ChildrenArray<T>> | T;

type React$Children = {
  count(children: unknown): number,
  forEach<T>(children: React$ChildrenArray<T>, visit: (child: T, index: number) => unknown, thisArg?: unknown): void,
  map<T, U>(children: React$ChildrenArray<T>, map: (child: NonNullable<T>, index: number) => U, thisArg?: unknown): Array<NonNullable<U>>,
  only<T>(children: React$ChildrenArray<T>): NonNullable<T>,
  toArray<T>(children: React$ChildrenArray<T>): Array<NonNullable<T>>,
  ...
};
