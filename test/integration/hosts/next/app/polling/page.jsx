'use client';

import { Activity, useState } from 'react';
import { VisibilityTimer } from 'visibility-elements/react/elements';

export default function Page() {
  const [loading, setLoading] = useState(true);
  const [shown, setShown] = useState(true);
  return (
    <>
      <button id="load" onClick={() => setLoading(!loading)}>
        {String(loading)}
      </button>
      <button id="show" onClick={() => setShown(!shown)}>
        Show
      </button>
      <VisibilityTimer id="changing" poll="/count" interval="100ms">
        {loading && <i>Loading</i>}
      </VisibilityTimer>
      <Activity mode={shown ? 'visible' : 'hidden'}>
        <VisibilityTimer id="static" poll="/count" interval="100ms">
          <b>0</b>
        </VisibilityTimer>
      </Activity>
    </>
  );
}
