import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { startProgram } from '../servers/server.js';
import { waitFor } from '../wait.js';

/** A virtual screen with a window manager, a keyboard and a mouse. */
export async function startDisplay() {
  const screen = ['-screen', '0', '1280x900x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', ['-displayfd', '1', ...screen], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(xvfb, 'spawn');
  const [number] = await once(xvfb.stdout, 'data');
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}` };

  const display = {
    xdotool: (...args) =>
      execFileSync('xdotool', args.map(String), { env, stdio: 'pipe', timeout: 20_000 })
        .toString()
        .trim(),
    /** Starts a program on this screen. Returns a function that ends it. */
    run: (command, args, extraEnv) => startProgram(command, args, { env: { ...env, ...extraEnv } }),
    /** Runs xdotool until it succeeds, and returns what it prints. */
    until: (...args) =>
      waitFor(
        () => {
          try {
            return display.xdotool(...args);
          } catch {
            return false;
          }
        },
        `xdotool ${args.join(' ')}`,
      ),
    async close() {
      await stopOpenbox();
      xvfb.kill();
    },
  };
  const stopOpenbox = display.run('openbox', []);
  await display.until('get_num_desktops');
  return display;
}
