// Where hooks may be called, without hook compatibility.
import * as React from 'react';

declare hook useClock(): number;

useClock(); // error: react-rule-hook `useClock()`

hook useLater(): number {
  return useClock() + 1;
}

component Clock() {
  class Inner {
    tick(): void {
      useClock(); // error: react-rule-hook
    }
  }
  return useClock();
}

function format() {
  useClock(); // error: react-rule-hook-definitely-not-in-component-or-hook
}

const log = () => useClock(); // error: react-rule-hook-definitely-not-in-component-or-hook

function Face(props: {size: number}) {
  useClock(); // error: react-rule-hook
}

function Scale(factor: number) {
  useClock(); // error: react-rule-hook-definitely-not-in-component-or-hook
}

function useTime() {
  useClock(); // error: react-rule-hook
}

React.memo(() => useClock());

hook clock() {} // error: react-rule-hook-naming-convention `clock`
declare hook user(): void; // error: react-rule-hook-naming-convention `user`

declare hook useEither(value: number): void;
declare hook useEither(value: string): void;
useEither(1);
