// React's types, for files that name them without importing React.

declare namespace React {
  declare type AbstractComponent<in Config, out Instance = unknown, out Renders extends React$Node = React$Node> = React$AbstractComponent<Config, Instance, Renders>;
  declare type ChildrenArray<out T> = React$ChildrenArray<T>;
  declare type ComponentProps<C> = React$ElementConfig<C>;
  declare type ComponentRef<C> = React$ElementRef<C>;
  declare type ComponentType<in Props> = React$ComponentType<Props>;
  declare type Config<Props, Defaults> = React$Config<Props, Defaults>;
  declare type Consumer<T> = React$Consumer<T>;
  declare type Context<T> = React$Context<T>;
  declare type Dispatch<in Action> = React$Dispatch<Action>;
  declare type Element<out C, out P = React$ElementConfig<C>> = React$Element<C, P>;
  declare type ElementConfig<C> = React$ElementConfig<C>;
  declare type ElementProps<C> = React$ElementProps<C>;
  declare type ElementRef<C> = React$ElementRef<C>;
  declare type ElementType = React$ElementType;
  declare type FC<in Props extends {...} = {}> = React$ComponentType<Props>;
  declare type Interaction = React$Interaction;
  declare type Key = React$Key;
  declare type MixedElement = React$MixedElement;
  declare type Node = React$Node;
  declare type Portal = React$Portal;
  declare type PropOf<E, Name extends string> = React$PropOf<E, Name>;
  declare type PropsOf<E> = React$PropsOf<E>;
  declare type Provider<T> = React$Provider<T>;
  declare type ReactElement<out P = unknown, out C = React$ElementType> = React$Element<C, P>;
  declare type ReactNode = React$Node;
  declare type Ref<C> = React$Ref<C>;
  declare type RefCallback<in T> = React$RefCallback<T>;
  declare type RefObject<T> = React$RefObject<T>;
  declare type RefOf<E> = React$RefOf<E>;
  declare type RefSetter<in T> = React$RefSetter<T>;
  declare type SetStateAction<State> = React$SetStateAction<State>;
  declare type TransitionStartFunction = React$TransitionStartFunction;
}
