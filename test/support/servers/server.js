import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { waitFor } from '../wait.js';

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program in a process group of its own. Returns a function that ends the group. */
export function startProgram(command, args, { env, ...options } = {}) {
  const settings = { ...options, env: { ...process.env, ...env }, stdio: 'ignore', detached: true };
  const child = spawn(command, args, settings);
  const exited = once(child, 'exit');
  return async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  };
}

export const untilServing = (url) => waitFor(() => fetch(url).catch(() => false), url, 60_000);
