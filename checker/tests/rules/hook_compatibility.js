// options: hook_compatibility
import * as React from 'react';
import {useLegacy, useArrow} from './legacy';

declare hook useClock(): number;
declare function later(run: () => unknown): void;
declare function renderHook(run: () => unknown): void;

function Face() {
  useClock();
  later(() => useClock()); // error: react-rule-hook
}

function Sum(a: number, b: number, c: number) {
  useClock(); // error: react-rule-hook-definitely-not-in-component-or-hook
}

function useTime() {
  useClock();
}

const Dial = () => useClock();
const withClock = () => () => useClock();
const table = {
  useRow: () => useClock(),
  render: () => useClock(),
  sort: () => useClock(), // error: react-rule-hook
};
renderHook(() => useClock());

// Only other files take a function for a hook by its name.
useTime();
useArrow();
useLegacy(); // error: react-rule-hook
useTime as hook () => void;
useTime as () => void;

hook useAll(on: boolean, useGiven: () => void) {
  useTime();
  useArrow();
  if (on) useLegacy(); // error: react-rule-hook-conditional
  useGiven(); // error: react-rule-hook-non-hook-syntax
}

// file: legacy.js
export function useLegacy(): void {}
export const useArrow = (): void => {};

// file: Page.js
import {useLegacy} from './legacy';
export default (): void => useLegacy();

// file: helper.js
import {useLegacy} from './legacy';
export default (): void => useLegacy(); // error: react-rule-hook
