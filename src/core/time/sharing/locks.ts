/** Asks for a Web Lock and holds it until `signal` aborts. Rejects if it is stolen or refused. */
export async function holdLock(
  name: string,
  signal: AbortSignal,
  options: LockOptions,
  onGranted?: () => void,
): Promise<void> {
  const released = new Promise((resolve) => signal.addEventListener('abort', resolve));
  try {
    // A steal is granted at once, and may not have a signal.
    await navigator.locks.request(name, options.steal ? options : { ...options, signal }, () => {
      if (!signal.aborted) onGranted?.();
      return released;
    });
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

export async function isLockHeld(name: string): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some((lock) => lock.name === name);
}
