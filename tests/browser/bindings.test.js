// The TypeScript that `jbml generate` prints, compiled together with real answers.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { jbml, repository } from './programs.js';

const project = join(repository, 'tests/bindings');
const form = join(project, 'jf/jbml/order.jbml');
const scratch = mkdtempSync(join(tmpdir(), 'jbml-bindings-'));
after(() => rmSync(scratch, { recursive: true }));

const validated = (input) => JSON.parse(execFileSync(jbml, ['validate', form, '-'], { input })).values;

test('the types take real answers, and refuse what the form cannot give', () => {
  const [least, most] = ['least', 'most'].map((name) => validated(readFileSync(join(project, `${name}.json`))));
  const wrong = [{ size: 'gone' }, { type: null }, { news: null }, { never: 'n' }, { extras: 'wrap' }, { note: null }];
  wrong.push({ lines: [{ ...most.lines[0], qty: 'three' }] });
  const program = [
    'import type { Order } from "./order";',
    `export const answers: Order[] = ${JSON.stringify([least, most])};`,
    ...wrong.map((change) => `// @ts-expect-error\n(${JSON.stringify({ ...least, ...change })}) satisfies Order;`),
  ];
  writeFileSync(join(scratch, 'order.ts'), execFileSync(jbml, ['generate', form, '--lang', 'typescript']));
  writeFileSync(join(scratch, 'main.ts'), program.join('\n'));
  const tsc = [join(repository, 'node_modules/typescript/bin/tsc'), '--strict', '--lib', 'es5', '--skipLibCheck', 'main.ts'];
  const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: scratch, encoding: 'utf8' });
  assert.equal(status, 0, stdout);

  const printed = execFileSync(process.execPath, ['-p', 'JSON.stringify(require("./main.js").answers)'], { cwd: scratch });
  assert.deepEqual(JSON.parse(printed).map((answers) => validated(JSON.stringify(answers))), [least, most]);
});
