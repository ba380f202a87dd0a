import { Presence, type PresenceSettings } from './presence.js';
import type { VisibilityState } from './state.js';
import { createStore, type Store } from './store.js';

/** A `Presence` that runs while it has subscribers. */
export function presenceStore(settings: PresenceSettings): Store<VisibilityState> {
  let onChange: () => void;
  const presence = new Presence(settings, () => onChange());
  return createStore(
    () => presence.state,
    (refresh) => {
      onChange = refresh;
      presence.start();
      return () => presence.stop();
    },
  );
}
