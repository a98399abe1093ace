// Names that Flow code uses for the DOM, though no specification does.

type DOM$Listener<in E> = ((event: E) => unknown) | interface {readonly handleEvent: (event: E) => unknown};

type DOM$EventTypes<E> = Values<{[Type in keyof WindowEventMap]: WindowEventMap[Type] extends E ? Type : empty}>;

type EventHandler = (event: Event) => unknown;
type EventListenerOptionsOrUseCapture = AddEventListenerOptions | boolean;

type AnimationEventHandler = (event: AnimationEvent) => unknown;
type AnimationEventListener = DOM$Listener<AnimationEvent>;
type AnimationEventTypes = DOM$EventTypes<AnimationEvent>;

type BeforeUnloadEventHandler = (event: BeforeUnloadEvent) => unknown;
type BeforeUnloadEventListener = DOM$Listener<BeforeUnloadEvent>;
type BeforeUnloadEventTypes = DOM$EventTypes<BeforeUnloadEvent>;

type ClipboardEventHandler = (event: ClipboardEvent) => unknown;
type ClipboardEventListener = DOM$Listener<ClipboardEvent>;
type ClipboardEventTypes = DOM$EventTypes<ClipboardEvent>;

type DragEventHandler = (event: DragEvent) => unknown;
type DragEventListener = DOM$Listener<DragEvent>;
type DragEventTypes = DOM$EventTypes<DragEvent>;

type FocusEventHandler = (event: FocusEvent) => unknown;
type FocusEventListener = DOM$Listener<FocusEvent>;
type FocusEventTypes = DOM$EventTypes<FocusEvent>;

type InputEventHandler = (event: InputEvent) => unknown;
type InputEventListener = DOM$Listener<InputEvent>;
type InputEventTypes = DOM$EventTypes<InputEvent>;

type KeyboardEventHandler = (event: KeyboardEvent) => unknown;
type KeyboardEventListener = DOM$Listener<KeyboardEvent>;
type KeyboardEventTypes = DOM$EventTypes<KeyboardEvent>;

type MessageEventHandler = (event: MessageEvent) => unknown;
type MessageEventListener = DOM$Listener<MessageEvent>;
type MessageEventTypes = DOM$EventTypes<MessageEvent>;

type MouseEventHandler = (event: MouseEvent) => unknown;
type MouseEventListener = DOM$Listener<MouseEvent>;
type MouseEventTypes = DOM$EventTypes<MouseEvent>;

type PointerEventHandler = (event: PointerEvent) => unknown;
type PointerEventListener = DOM$Listener<PointerEvent>;
type PointerEventTypes = DOM$EventTypes<PointerEvent>;

type ProgressEventHandler = (event: ProgressEvent) => unknown;
type ProgressEventListener = DOM$Listener<ProgressEvent>;
type ProgressEventTypes = DOM$EventTypes<ProgressEvent>;

type StorageEventHandler = (event: StorageEvent) => unknown;
type StorageEventListener = DOM$Listener<StorageEvent>;
type StorageEventTypes = DOM$EventTypes<StorageEvent>;

type TouchEventHandler = (event: TouchEvent) => unknown;
type TouchEventListener = DOM$Listener<TouchEvent>;
type TouchEventTypes = DOM$EventTypes<TouchEvent>;

type TransitionEventHandler = (event: TransitionEvent) => unknown;
type TransitionEventListener = DOM$Listener<TransitionEvent>;
type TransitionEventTypes = DOM$EventTypes<TransitionEvent>;

type WheelEventHandler = (event: WheelEvent) => unknown;
type WheelEventListener = DOM$Listener<WheelEvent>;
type WheelEventTypes = DOM$EventTypes<WheelEvent>;

type Event$Init = EventInit;
type ClipboardEvent$Init = ClipboardEventInit;
type CustomEvent$Init = CustomEventInit;
type InputEvent$Init = InputEventInit;
type KeyboardEvent$Init = KeyboardEventInit;
type TransitionEvent$Init = TransitionEventInit;
type UIEvent$Init = UIEventInit;
type WheelEvent$Init = WheelEventInit;
type MouseEvent$MouseEventInit = MouseEventInit;
type PointerEvent$PointerEventInit = PointerEventInit;

type AnimationFrameID = number;
type IdleCallbackID = number;

type CacheType = RequestCache;
type CredentialsType = RequestCredentials;
type ModeType = RequestMode;
type RedirectType = RequestRedirect;
type ReferrerPolicyType = ReferrerPolicy;
type RequestOptions = RequestInit;
type ResponseOptions = ResponseInit;

type ClientRect = DOMRect;
type ClientRectList = DOMRectList;
type Coordinates = GeolocationCoordinates;
type HTMLCollectionOf<out T> = HTMLCollection<T>;
type HTMLDocument = Document;
type NodeListOf<out T> = NodeList<T>;
type Position = GeolocationPosition;
type PositionError = GeolocationPositionError;
type WindowProxy = Window;
