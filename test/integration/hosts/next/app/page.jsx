'use client';

import { useState } from 'react';
import { VisibilityGate } from 'visibility-elements/react/gate';
import { VisibilityTimer } from 'visibility-elements/react/timer-lite';
import { VisibilityVideo } from 'visibility-elements/react/video';

export default function Page() {
  const [reasons, setReasons] = useState([]);
  return (
    <VisibilityGate mode="pause" idleAfter="5m">
      <VisibilityVideo src="/clip.webm" autoplay muted loop />
      <VisibilityTimer
        interval="1m"
        catchUp="always"
        immediate
        onTick={({ reason }) => setReasons([...reasons, reason])}
      >
        <output>{reasons.join()}</output>
      </VisibilityTimer>
      <p slot="hidden">Paused</p>
    </VisibilityGate>
  );
}
