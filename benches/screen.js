// Runs desktop programs on a private virtual screen, and reads their CPU time and memory from Linux.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const MS_PER_TICK = 10;

export const scratch = mkdtempSync(join(tmpdir(), 'jbml-bench-'));
/** @type {Set<import('node:child_process').ChildProcess>} */
const children = new Set();
process.on('exit', () => {
  for (const child of children) child.kill();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
process.on('SIGINT', () => process.exit(130));

const server = spawn('Xvfb', '-displayfd 1 -screen 0 1600x1000x24 -nolisten tcp -noreset'.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
children.add(server);
const DISPLAY = `:${String((await once(server.stdout, 'data'))[0]).trim()}`;

/** @param {string} commands */
export const xdotool = (commands) =>
  execFileSync('xdotool', commands.trim().split(/\s+/), { env: { ...process.env, DISPLAY }, encoding: 'utf8', timeout: 120_000 });

export class Program {
  /** Each starts with an empty home, so with no settings and no caches, not even Mesa's of compiled shaders.
   * @param {string} file @param {string[]} args @param {Record<string, string>} env */
  constructor(file, args, env) {
    xdotool('mousemove 1599 999');
    const HOME = mkdtempSync(join(scratch, 'home-'));
    this.child = spawn(file, args, { env: { PATH: process.env.PATH, LANG: 'C.UTF-8', DISPLAY, HOME, XDG_RUNTIME_DIR: HOME, XDG_CACHE_HOME: HOME, ...env }, stdio: 'ignore' });
    children.add(this.child);
  }

  /** @param {string} name */
  read(name) {
    return readFileSync(`/proc/${this.child.pid}/${name}`, 'utf8');
  }

  /** In milliseconds, of all threads, also those that have ended. */
  cpu() {
    const [user, system] = this.read('stat').split(') ')[1].split(' ').slice(11, 13);
    return (Number(user) + Number(system)) * MS_PER_TICK;
  }

  /** In MiB. @param {'VmHWM' | 'VmRSS'} kind The peak, or what it has now. */
  memory(kind) {
    return parseInt(this.read('status').split(`${kind}:`)[1]) / 1024;
  }

  /** The nanoseconds that the living threads have run, how often they were woken, and whether any wants to run. */
  activity() {
    const sum = { nanoseconds: 0, wakings: 0, isRunning: false };
    for (const thread of readdirSync(`/proc/${this.child.pid}/task`)) {
      try {
        const [nanoseconds, , wakings] = this.read(`task/${thread}/schedstat`).split(' ').map(Number);
        sum.nanoseconds += nanoseconds;
        sum.wakings += wakings;
        sum.isRunning ||= this.read(`task/${thread}/stat`).split(') ')[1][0] !== 'S';
      } catch {
        sum.isRunning = true; // It has just ended.
      }
    }
    return sum;
  }

  /** Waits until it has used next to no CPU for this long. @param {number} milliseconds */
  async idle(milliseconds) {
    const started = Date.now();
    for (let since = started, before = 0; Date.now() - since < milliseconds; await sleep(25)) {
      if (Date.now() - started > 180_000) throw Error('the program never came to rest');
      const { nanoseconds, isRunning } = this.activity();
      if (isRunning || Math.abs(nanoseconds - before) > 300_000) since = Date.now();
      before = nanoseconds;
    }
  }

  /** Waits for its window, and gives that the keyboard. @param {string} title A pattern. */
  show(title) {
    const [id] = xdotool(`search --sync --onlyvisible --all --pid ${this.child.pid} --name ${title}`).split('\n');
    xdotool(`windowfocus ${id}`);
  }

  async end() {
    this.child.kill('SIGKILL');
    await once(this.child, 'exit');
    children.delete(this.child);
  }
}
