import { VisibilityTimer } from 'visibility-elements/react/elements';
import { Counter } from '../controls.jsx';

export const dynamic = 'force-dynamic';

let visits = 0;

export default function Page() {
  return (
    <VisibilityTimer poll interval="100ms">
      <output>{++visits}</output>
      <Counter />
    </VisibilityTimer>
  );
}
