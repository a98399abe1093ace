// Every render calls the same hooks, and only hooks are named like hooks.
import {use} from 'react';

declare hook useClock(): boolean;
declare function work(run?: () => unknown): void;

hook useBranches(on: boolean, n: number, clocks: ?{useClock: typeof useClock}) {
  if (useClock()) useClock(); // error: react-rule-hook-conditional
  on && useClock(); // error: react-rule-hook-conditional
  on ? 1 : useClock(); // error: react-rule-hook-conditional
  clocks?.useClock(); // error: react-rule-hook-conditional
  while (on) useClock(); // error: react-rule-hook-conditional
  for (const _ of [useClock()]) break;
  switch (n) {
    case 1:
      useClock(); // error: react-rule-hook-conditional
      break;
  }
  work(() => useClock()); // error: react-rule-hook-conditional
  useClock();
}

hook useExits(on: boolean, broken: boolean, data: Promise<number>) {
  if (broken) throw new Error();
  work(() => {
    return;
  });
  useClock();
  block: {
    if (on) break block;
    useClock(); // error: react-rule-hook-conditional
  }
  useClock();
  if (on) return;
  useClock(); // error: react-rule-hook-conditional
  use(data);
}

hook useAttempts() {
  try {
    useClock();
    useClock(); // error: react-rule-hook-conditional
  } catch {
    useClock(); // error: react-rule-hook-conditional
  } finally {
    useClock();
  }
  useClock();
}

hook useNames(useFake: () => void, useEither: (() => void) | (hook () => void)) {
  const clock = useClock;
  clock(); // error: react-rule-hook-naming-convention `clock`
  useFake(); // error: react-rule-hook-non-hook-syntax `useFake`
  useEither(); // error: react-rule-hook-mixed-with-non-hook
  useClock.call(null); // error: react-rule-hook-incompatible
}

hook useOne() {}
hook useOther() {}

useOne as hook () => void;
useOne as typeof useOne;
useOne as () => void; // error: react-rule-hook-incompatible
useOne as typeof useOther; // error: react-rule-hook-incompatible
work as hook () => void; // error: react-rule-hook-incompatible
[] as Parameters<typeof useOne>;
