// The CPU time of `jbml compile` beside Qt's `uic`, and how time and memory grow with a project.
// docs/performance.md has the command and the results.
//
//   node benches/compiler.js [--only uic,parallel,growth] [--runs 9]
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { pages, projects, qtForm, write } from './workloads.js';

const { values: options } = parseArgs({ options: {
  only: { type: 'string', default: 'uic,parallel,growth' },
  runs: { type: 'string', default: '9' },
} });
const JBML = resolve(process.env.JBML ?? 'target/release/jbml');
const UIC = process.env.UIC ?? '/usr/lib/qt5/bin/uic';
/** The smaller size of each workload. @type {Record<string, number>} */
const SIZES = { controls: 5000, rules: 5000, forms: 100, options: 5000, 'table rows': 1000, 'list rows': 5000, 'bundle keys': 5000 };

const scratch = mkdtempSync(join(tmpdir(), 'jbml-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const OUT = join(scratch, 'out');

/** @typedef {() => string[]} Command Gets things ready for one run, and gives its words. */
/** @typedef {{ cpu: number[], wall: number[], mebibytes: number }} Cost The times of each run, in milliseconds. */

/** @param {string[]} words @returns {Command} */
const fresh = (...words) => () => {
  rmSync(OUT, { recursive: true, force: true });
  return words;
};

/** The last line that a command, which must succeed, writes to standard error. @param {string[]} words */
function lastLine([program, ...rest]) {
  const { status, stderr, error } = spawnSync(program, rest, { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw Error(`${[program, ...rest].join(' ')}: ${error ?? stderr}`);
  return stderr.trim().split('\n').at(-1) ?? '';
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** A shared machine changes speed between runs, so each is compared with its own partner. @param {number[]} parts @param {number[]} wholes */
const ratio = (parts, wholes) => median(parts.map((part, run) => part / wholes[run]));

/** Runs the commands in turn, so that noise hits them alike. @param {Command[]} commands @returns {Cost[]} */
function measure(commands) {
  // Bash counts in milliseconds and GNU time only in tens of them, but that knows the peak of memory.
  const peaks = commands.map((command) => Number(lastLine(['time', '-f', '%M', ...command()])) / 1024);
  const timed = 'LC_NUMERIC=C TIMEFORMAT="%3U %3S %3R"; time "$@"';
  const runs = Array.from({ length: Number(options.runs) }, () =>
    commands.map((command) => lastLine(['bash', '-c', timed, '-', ...command()]).split(' ').map((own) => 1000 * Number(own))));
  return peaks.map((mebibytes, at) => ({
    cpu: runs.map((run) => run[at][0] + run[at][1]),
    wall: runs.map((run) => run[at][2]),
    mebibytes,
  }));
}

/** @param {string} name @param {number} count */
const project = (name, count) => write(join(scratch, `${name} ${count}`), projects[name](count));
/** @param {string} folder */
const compile = (folder) => fresh(JBML, 'compile', '--out', OUT, folder);
/** @param {(string | number)[]} cells */
const row = (...cells) => console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? Math.round(cell) : cell)).join(' | ')} |`);

function besideUic() {
  row('Controls', 'jbml CPU ms', `${execFileSync(UIC, ['--version'], { encoding: 'utf8' }).trim()} CPU ms`, 'Ratio');
  for (const count of [1000, 5000]) {
    const form = join(write(scratch, { 'form.ui': qtForm(count) }), 'form.ui');
    const [ours, theirs] = measure([compile(project('controls', count)), fresh(UIC, form, '-o', OUT)]);
    row(count, median(ours.cpu), median(theirs.cpu), ratio(ours.cpu, theirs.cpu).toFixed(2));
  }
}

function parallel() {
  const command = compile(project('forms', 1000));
  const words = command();
  row('1,000 forms', 'Wall ms on all cores', 'on one', 'Speed-up');
  for (const [name, own] of Object.entries({ 'Into an empty folder': command, 'Again, unchanged': () => words })) {
    const [all, one] = measure([own, () => ['taskset', '-c', '0', ...own()]]);
    row(name, median(all.wall), median(one.wall), ratio(one.wall, all.wall).toFixed(2));
  }
}

function growth() {
  let edits = 0;
  /** @type {Record<string, (name: string, count: number) => Command>} */
  const jobs = {
    check: (name, count) => fresh(JBML, 'check', project(name, count)),
    compile: (name, count) => compile(project(name, count)),
    set(name, count) {
      const form = join(project(name, count), 'jf/jbml/form.jbml');
      return () => [JBML, 'set', form, 'w1', `Help=Edit ${edits++}`];
    },
    import(name, count) {
      const page = join(write(scratch, { [`${count}.html`]: pages[name](count) }), `${count}.html`);
      return fresh(JBML, 'import', page, '--out', OUT);
    },
  };
  row('Ten times the', 'Command', 'CPU ms', 'then', 'Times', 'MiB', 'then', 'Times');
  for (const [name, count] of Object.entries(SIZES)) {
    for (const [job, command] of Object.entries(jobs).filter(([job]) => job !== 'import' || name in pages)) {
      const [small, large] = measure([command(name, count), command(name, 10 * count)]);
      row(`${count} ${name}`, job, median(small.cpu), median(large.cpu), ratio(large.cpu, small.cpu).toFixed(1),
        small.mebibytes, large.mebibytes, (large.mebibytes / small.mebibytes).toFixed(1));
    }
  }
}

/** @type {Record<string, () => void>} */
const parts = { uic: besideUic, parallel, growth };
for (const name of options.only.split(',')) {
  if (!parts[name]) throw Error(`--only: there is no ${name}`);
  parts[name]();
  console.log();
}
