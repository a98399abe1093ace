// The events that React hands to event handlers. `Target` is the element that has the handler.

declare class SyntheticEvent<out Target extends EventTarget = EventTarget, out Native extends Event = Event> {
  readonly bubbles: boolean;
  readonly cancelable: boolean;
  readonly currentTarget: Target;
  readonly defaultPrevented: boolean;
  readonly eventPhase: number;
  readonly isTrusted: boolean;
  readonly nativeEvent: Native;
  readonly target: EventTarget;
  readonly timeStamp: number;
  readonly type: string;
  isDefaultPrevented(): boolean;
  isPropagationStopped(): boolean;
  persist(): void;
  preventDefault(): void;
  stopPropagation(): void;
}

declare class SyntheticAnimationEvent<out Target extends EventTarget = EventTarget> extends SyntheticEvent<Target, AnimationEvent> {
  readonly animationName: string;
  readonly pseudoElement: string;
  readonly elapsedTime: number;
}

declare class SyntheticClipboardEvent<out Target extends EventTarget = EventTarget> extends SyntheticEvent<Target, ClipboardEvent> {
  readonly clipboardData: DataTransfer;
}

declare class SyntheticCompositionEvent<out Target extends EventTarget = EventTarget> extends SyntheticEvent<Target, CompositionEvent> {
  readonly data: string;
}

declare class SyntheticInputEvent<out Target extends EventTarget = EventTarget> extends SyntheticEvent<Target, InputEvent> {
  readonly data: any;
  readonly target: HTMLInputElement;
}

declare class SyntheticToggleEvent<out Target extends EventTarget = EventTarget> extends SyntheticEvent<Target, ToggleEvent> {
  readonly newState: 'open' | 'closed';
  readonly oldState: 'open' | 'closed';
}

declare class SyntheticTransitionEvent<out Target extends EventTarget = EventTarget> extends SyntheticEvent<Target, TransitionEvent> {
  readonly propertyName: string;
  readonly pseudoElement: string;
  readonly elapsedTime: number;
}

declare class SyntheticUIEvent<out Target extends EventTarget = EventTarget, out Native extends Event = Event> extends SyntheticEvent<Target, Native> {
  readonly detail: number;
  readonly view: any;
}

declare class SyntheticFocusEvent<out Target extends EventTarget = EventTarget> extends SyntheticUIEvent<Target, FocusEvent> {
  readonly relatedTarget: EventTarget;
}

declare class SyntheticKeyboardEvent<out Target extends EventTarget = EventTarget> extends SyntheticUIEvent<Target, KeyboardEvent> {
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
  readonly repeat: boolean;
  readonly code: string;
  readonly key: string;
  readonly locale: string;
  readonly charCode: number;
  readonly keyCode: number;
  readonly location: number;
  readonly which: number;
  getModifierState(key: string): boolean;
}

declare class SyntheticTouchEvent<out Target extends EventTarget = EventTarget> extends SyntheticUIEvent<Target, TouchEvent> {
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
  readonly changedTouches: TouchList;
  readonly targetTouches: TouchList;
  readonly touches: TouchList;
  getModifierState(key: string): boolean;
}

declare class SyntheticMouseEvent<out Target extends EventTarget = EventTarget, out Native extends Event = MouseEvent> extends SyntheticUIEvent<Target, Native> {
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
  readonly button: number;
  readonly buttons: number;
  readonly clientX: number;
  readonly clientY: number;
  readonly movementX: number;
  readonly movementY: number;
  readonly pageX: number;
  readonly pageY: number;
  readonly screenX: number;
  readonly screenY: number;
  readonly relatedTarget: EventTarget;
  getModifierState(key: string): boolean;
}

declare class SyntheticDragEvent<out Target extends EventTarget = EventTarget> extends SyntheticMouseEvent<Target, DragEvent> {
  readonly dataTransfer: DataTransfer;
}

declare class SyntheticPointerEvent<out Target extends EventTarget = EventTarget> extends SyntheticMouseEvent<Target, PointerEvent> {
  readonly height: number;
  readonly pointerId: number;
  readonly pressure: number;
  readonly tangentialPressure: number;
  readonly tiltX: number;
  readonly tiltY: number;
  readonly twist: number;
  readonly width: number;
  readonly isPrimary: boolean;
  readonly pointerType: string;
}

declare class SyntheticWheelEvent<out Target extends EventTarget = EventTarget> extends SyntheticMouseEvent<Target, WheelEvent> {
  readonly deltaMode: number;
  readonly deltaX: number;
  readonly deltaY: number;
  readonly deltaZ: number;
}
