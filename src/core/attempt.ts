/** Calls somebody else's code. Its error is reported as uncaught and does not reach our caller. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    if ((globalThis as Partial<typeof globalThis>).reportError) reportError(error);
    else
      queueMicrotask(() => {
        throw error;
      });
  }
}
