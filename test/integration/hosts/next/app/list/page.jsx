import { VisibilityTimer } from 'visibility-elements/react/elements';
import { Refresh } from '../controls.jsx';

export const dynamic = 'force-dynamic';

let newest = 3;

export default function Page() {
  const orders = [++newest, newest - 1, newest - 2];
  return (
    <>
      <Refresh />
      <VisibilityTimer poll interval="100ms">
        <ul>
          {orders.map((order) => (
            <li key={order} id={`order-${order}`}>
              {order}
            </li>
          ))}
        </ul>
      </VisibilityTimer>
    </>
  );
}
