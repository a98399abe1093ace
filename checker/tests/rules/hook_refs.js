// A ref's `current` is neither read nor written during render.
import {useCallback, useEffect, useMemo, useRef} from 'react';

declare function measure(value: unknown): void;
declare hook useMeasure(value: unknown): void;

component Counter(outer: {current: number}, cursor: {current: number, next: number}) {
  const count = useRef(0);
  count.current += 1; // error: react-rule-unsafe-ref `count.current`
  measure(count); // error: react-rule-unsafe-ref `count`
  useMeasure(count);
  useEffect(() => measure(count.current));
  outer.current; // error: react-rule-unsafe-ref
  return cursor.current;
}

hook useCalled() {
  const count = useRef(0);
  function read() {
    return count.current; // error: react-rule-unsafe-ref
  }
  const reset = useCallback(() => {
    count.current = read(); // error: react-rule-unsafe-ref
  });
  const onClick = () => count.current;
  reset();
  useMemo(() => count.current); // error: react-rule-unsafe-ref
  return onClick;
}

hook useLazily() {
  const [cache, other] = [useRef<?string>(null), useRef<?string>(null)];
  if (cache.current == null) {
    cache.current = 'made once';
    other.current = ''; // error: react-rule-unsafe-ref
  } else {
    cache.current = ''; // error: react-rule-unsafe-ref
  }
  if (other.current) return;
  other.current = 'made once';
}
