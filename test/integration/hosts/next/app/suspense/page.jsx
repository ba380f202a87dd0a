import { Suspense } from 'react';
import { VisibilityTimer } from 'visibility-elements/react/elements';

export const dynamic = 'force-dynamic';

async function Slow() {
  await new Promise((done) => setTimeout(done, 200));
  return <p>Loaded</p>;
}

export default function Page() {
  return (
    <VisibilityTimer poll interval="100ms">
      <Suspense fallback="Loading…">
        <Slow />
      </Suspense>
    </VisibilityTimer>
  );
}
