const ADDRESS = /((?:https?|file|blob):\S+?):\d+:\d+\)?$/gm;

/** Call this while the page asks for a frame or a timer. Gives the address of the script that asks. */
export function askingScript(): string | undefined {
  const addresses = [...(new Error().stack ?? '').matchAll(ADDRESS)].map(([, address]) => address);
  // On the stack are this function, its caller, and then the page script. Each may be in a file of its own.
  const ours = addresses.slice(0, 3);
  // If there is no other, the page's code is in one bundle with ours.
  return addresses.find((address) => !ours.includes(address)) ?? addresses.at(-1);
}
