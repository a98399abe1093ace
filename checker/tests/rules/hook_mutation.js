// Props, the arguments of hooks and the results of hooks are read-only all the way down.
import {useEffect, useRef, useState} from 'react';

type Row = {id: number, tags: Array<string>};
type Table = {rows: Array<Row>, index: Map<number, Row>, first?: Row, make: () => Row};

component Grid(table: Table, ...rest: {title: string}) {
  rest.title = ''; // error: react-rule-unsafe-mutation `title`
  table.rows[0].id++; // error: react-rule-unsafe-mutation `id`
  table.rows.sort(); // error: react-rule-unsafe-mutation `table.rows.sort`
  table.index.clear(); // error: react-rule-unsafe-mutation
  delete table.first; // error: react-rule-unsafe-mutation
  table.missing = 1; // error: react-rule-unsafe-mutation
  return null;
}

hook useAliases(table: Table) {
  const {rows: [row]} = table;
  row.id = 1; // error: react-rule-unsafe-mutation
  for (const each of table.rows) each.id = 1; // error: react-rule-unsafe-mutation
  table.rows.forEach(each => each.tags.pop()); // error: react-rule-unsafe-mutation
  const found = table.index.get(1);
  if (found) found.id = 1; // error: react-rule-unsafe-mutation
  table.make().id = 1;
  const annotated: Table = table;
  annotated.rows = [];
}

hook useCopies(row: Row, rows: Array<Row>) {
  const copy = {...row};
  copy.id = 1;
  copy.tags.push(''); // error: react-rule-unsafe-mutation
  ({...row, tags: ['']}).tags.push('');
  const sorted = [...rows];
  sorted.sort();
  sorted[0].id = 1; // error: react-rule-unsafe-mutation
  rows.slice().reverse();
  let latest = row;
  latest = {...latest};
  latest.id = 1;
}

hook useResults() {
  const [state] = useState({count: 0});
  const ref = useRef({count: 0});
  useEffect(() => {
    state.count = 1; // error: react-rule-hook-mutation `count`
    ref.current.count = 1;
    ref.current = {count: 2};
  });
}

function plain(table: Table, fixed: $ReactDeepReadOnly<Table>) {
  table.rows[0].id = 1;
  fixed.rows[0].id = 1; // error: cannot-write
}
