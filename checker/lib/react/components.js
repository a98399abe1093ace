// Class components, context and the shapes that hooks share.

declare class React$Component<Props, State = void> {
  static childContextTypes: any;
  static contextTypes: any;
  static displayName?: ?string;
  static propTypes: any;
  constructor(props: Props, context?: any): void;
  props: Props;
  state: State;
  context: any;
  refs: any;
  setState(update: ?Readonly<Partial<State>> | ((state: State, props: Props) => ?Readonly<Partial<State>>), done?: () => unknown): void;
  forceUpdate(done?: () => unknown): void;
  render(): React$Node;
  componentDidMount(): unknown;
  shouldComponentUpdate(nextProps: Props, nextState: State, nextContext: any): boolean;
  componentDidUpdate(previousProps: Props, previousState: State, snapshot: any): unknown;
  componentWillUnmount(): unknown;
  componentDidCatch(error: Error, info: {componentStack: string, ...}): unknown;
  getChildContext(): any;
  componentWillMount(): unknown;
  componentWillReceiveProps(nextProps: Props, nextContext: any): unknown;
  componentWillUpdate(nextProps: Props, nextState: State, nextContext: any): unknown;
  UNSAFE_componentWillMount(): unknown;
  UNSAFE_componentWillReceiveProps(nextProps: Props, nextContext: any): unknown;
  UNSAFE_componentWillUpdate(nextProps: Props, nextState: State, nextContext: any): unknown;
}

declare class React$PureComponent<Props, State = void> extends React$Component<Props, State> {}

type React$Provider<T> = component<Renders extends React$Node = void>(...props: {readonly value: T, readonly children?: Renders, ...}) renders Renders;

type React$Consumer<T> = component(...props: {readonly children: (value: T) => React$Node, ...});

type React$Context<T> = {
  Provider: React$Provider<T>,
  Consumer: React$Consumer<T>,
  displayName?: string,
  ...
} & React$Provider<T>;

type React$Effect = () => void | (() => void);

type React$Dispatch<in Action> = (action: Action) => void;

type React$SetStateAction<State> = ((previous: State) => State) | State;

type React$TransitionStartFunction = (action: () => void | Promise<unknown>, options?: {readonly name?: string}) => void;

type React$Interaction = {name: string, timestamp: number, ...};

type React$ProfilerCallback = (
  id: string,
  phase: 'mount' | 'update' | 'nested-update',
  actualDuration: number,
  baseDuration: number,
  startTime: number,
  commitTime: number,
) => unknown;
