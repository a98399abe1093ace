// The `react` package, versions 18 and 19. Its default export is the module itself.

declare module 'react' {
  declare export type AbstractComponent<in Config, out Instance = unknown, out Renders extends React$Node = React$Node> = React$AbstractComponent<Config, Instance, Renders>;
  declare export type ChildrenArray<out T> = React$ChildrenArray<T>;
  declare export type ComponentProps<C> = React$ElementConfig<C>;
  declare export type ComponentRef<C> = React$ElementRef<C>;
  declare export type ComponentType<in Props> = React$ComponentType<Props>;
  declare export type Config<Props, Defaults> = React$Config<Props, Defaults>;
  declare export type Consumer<T> = React$Consumer<T>;
  declare export type Context<T> = React$Context<T>;
  declare export type Dispatch<in Action> = React$Dispatch<Action>;
  declare export type Element<out C, out P = React$ElementConfig<C>> = React$Element<C, P>;
  declare export type ElementConfig<C> = React$ElementConfig<C>;
  declare export type ElementProps<C> = React$ElementProps<C>;
  declare export type ElementRef<C> = React$ElementRef<C>;
  declare export type ElementType = React$ElementType;
  declare export type FC<in Props extends {...} = {}> = React$ComponentType<Props>;
  declare export type Interaction = React$Interaction;
  declare export type Key = React$Key;
  declare export type MixedElement = React$MixedElement;
  declare export type Node = React$Node;
  declare export type Portal = React$Portal;
  declare export type PropOf<E, Name extends string> = React$PropOf<E, Name>;
  declare export type PropsOf<E> = React$PropsOf<E>;
  declare export type Provider<T> = React$Provider<T>;
  declare export type ReactElement<out P = unknown, out C = React$ElementType> = React$Element<C, P>;
  declare export type ReactNode = React$Node;
  declare export type Ref<C> = React$Ref<C>;
  declare export type RefCallback<in T> = React$RefCallback<T>;
  declare export type RefObject<T> = React$RefObject<T>;
  declare export type RefOf<E> = React$RefOf<E>;
  declare export type RefSetter<in T> = React$RefSetter<T>;
  declare export type SetStateAction<State> = React$SetStateAction<State>;
  declare export type TransitionStartFunction = React$TransitionStartFunction;

  declare export const version: string;
  declare export const Component: typeof React$Component;
  declare export const PureComponent: typeof React$PureComponent;
  declare export const Children: React$Children;
  declare export const Fragment: React$FragmentType;
  declare export const StrictMode: component(...props: {readonly children?: React$Node, ...});
  declare export const Activity: component(children?: React$Node, mode?: ?('visible' | 'hidden'), name?: string);
  declare export const Profiler: component(children?: React$Node, id: string, onRender: React$ProfilerCallback);
  declare export const Suspense: component(...props: {readonly children?: React$Node, readonly fallback?: React$Node, ...});

  declare export const createElement: React$CreateElement;
  declare export const cloneElement: React$CloneElement;
  declare export function isValidElement(value: unknown): boolean;
  declare export function createContext<T>(defaultValue: T): React$Context<T>;
  declare export function createRef<T>(): React$RefObject<T | null>;
  declare export function forwardRef<Props extends {...}, Instance, Renders extends React$Node = React$Node>(
    render: (props: Props, ref: React$ForwardedRef<Instance>) => Renders,
  ): component(ref?: React$RefSetter<Instance>, ...Props) renders Renders;
  declare export function memo<Props extends {...}, Renders extends React$Node = React$Node>(
    inner: component(...Props) renders Renders,
    areEqual?: ?(previous: Props, next: Props) => boolean,
  ): component(...Props) renders Renders;
  declare export function lazy<Props extends {...}, Renders extends React$Node = React$Node>(
    load: () => Promise<{readonly default: component(...Props) renders Renders, ...}>,
  ): component(...Props) renders Renders;
  declare export const startTransition: React$TransitionStartFunction;
  declare export function act(scope: () => unknown): Promise<void>;
  declare export function cache<F extends (...args: empty) => unknown>(compute: F): F;
  declare export function cacheSignal(): AbortSignal | null;
  declare export function captureOwnerStack(): string | null;

  declare export hook use<T>(source: Promise<T> | React$Context<T>): T;
  declare export hook useActionState<State, Payload = void>(
    action: (state: State, payload: Payload) => Promise<State> | State,
    initial: State,
    permalink?: string,
  ): [State, React$Dispatch<Payload>, boolean];
  declare export hook useCallback<F extends (...args: ReadonlyArray<empty>) => unknown>(callback: F, dependencies?: ?ReadonlyArray<unknown>): F;
  declare export hook useContext<T>(context: React$Context<T>): T;
  declare export hook useDebugValue<T>(value: T, format?: (value: T) => unknown): void;
  declare export hook useDeferredValue<T>(value: T, initial?: T): T;
  declare export hook useEffect(effect: React$Effect, dependencies?: ?ReadonlyArray<unknown>): void;
  declare export hook useEffectEvent<F extends (...args: ReadonlyArray<empty>) => unknown>(callback: F): F;
  declare export hook useId(): string;
  declare export hook useImperativeHandle<T>(ref: React$RefSetter<T>, create: () => T, dependencies?: ?ReadonlyArray<unknown>): void;
  declare export hook useInsertionEffect(effect: React$Effect, dependencies?: ?ReadonlyArray<unknown>): void;
  declare export hook useLayoutEffect(effect: React$Effect, dependencies?: ?ReadonlyArray<unknown>): void;
  declare export hook useMemo<T>(compute: () => T, dependencies?: ?ReadonlyArray<unknown>): T;
  declare export hook useOptimistic<State, Action = React$SetStateAction<State>>(
    state: State,
    update?: ?(state: State, action: Action) => State,
  ): [State, React$Dispatch<Action>];
  declare export hook useReducer<State, Action>(reducer: (state: State, action: Action) => State, initial: State): [State, React$Dispatch<Action>];
  declare export hook useReducer<State, Action, Seed>(
    reducer: (state: State, action: Action) => State,
    seed: Seed,
    initialize: (seed: Seed) => State,
  ): [State, React$Dispatch<Action>];
  declare export hook useRef<T>(initial: T): React$RefObject<T>;
  declare export hook useState<State>(initial: (() => State) | State): [State, (next: ((previous: State) => State) | State) => void];
  declare export hook useSyncExternalStore<Snapshot>(
    subscribe: (onChange: () => void) => () => void,
    getSnapshot: () => Snapshot,
    getServerSnapshot?: () => Snapshot,
  ): Snapshot;
  declare export hook useTransition(): [boolean, React$TransitionStartFunction];

  declare export default $Exports<'react'>;
}

declare module 'react/jsx-runtime' {
  declare export const Fragment: React$FragmentType;
  declare export function jsx<C>(type: C, props: React$ElementConfig<C>, key?: React$Key): React$Element<C>;
  declare export const jsxs: typeof jsx;
}

declare module 'react/jsx-dev-runtime' {
  declare export const Fragment: React$FragmentType;
  declare export function jsxDEV<C>(type: C, props: React$ElementConfig<C>, key?: React$Key, isStatic?: boolean, source?: unknown, self?: unknown): React$Element<C>;
}
