// options: automatic_jsx_runtime
import * as React from 'react';

component Row(title: string, 'data-id' as id: number = 0, ref?: React.RefSetter<HTMLElement>) { return <p ref={ref} />; }
<Row title="a" data-id={1} key="k" />;
<Row />; // error: incompatible-type `Row`
<Row title={1} />; // error: incompatible-type `1`
<Row title="a" titel="b" />; // error: incompatible-type
Row({title: 'a'}); // error: react-rule-call-component
component Broken() { return {}; } // error: incompatible-type

component List<T>(items: Array<T>, show: T => React.Node) { return items.map(show); }
<List items={[1]} show={n => n.toFixed()} />;
component Either(...props: {kind: 'a', a: number} | {kind: 'b', b: string}) { return null; }
<Either kind="b" a={1} />; // error: incompatible-type

component Heading() renders Row { return <Row title="a" />; }
component Other() { return null; }
component Table(head: renders Row, children: renders* Row, foot?: renders? Row) { return null; }
<Table head={<Heading />} foot={null}><Row title="a" /><Heading /></Table>;
<Table head={<Other />}><Heading /></Table>; // error: incompatible-type

Row as component(title: string);
Row as component(title: number); // error: incompatible-type
1 as React.PropsOf<Row>['title']; // error: incompatible-type

class Legacy extends React.Component<{size: number, label: string}> {
  static defaultProps: {size: number} = {size: 1};
}
<Legacy label="a" />;
<Legacy size={1} />; // error: incompatible-type
const Memo = React.memo((props: {size: number}) => null);
<Memo size="a" />; // error: incompatible-type
const Theme = React.createContext<'dark' | 'light'>('dark');
<Theme.Provider value="dim" />; // error: incompatible-type
