import { describe, expect, it } from 'vitest';
import { hazlab } from '../support/cli.ts';
import { find, threadsInC, threadsInCxx } from '../support/finding.ts';

// What only a trace can show: the loads that hide behind pointers. The source's part is in synchronisation.test.ts.

async function outcomeOf(files, rule, compiler = 'gcc') {
  const { directory, scan } = await find(files, { compiler });
  const { json } = await hazlab(directory, ['fix', '-', '--json', '--rule', rule], { input: scan });
  return json().fixes[0]?.patch ?? json().unfixed[0]?.reason;
}

const RING = `struct Ring {
  void push(long n) {
    if (tail - head == 1 << 30) return;
    items[tail % 64] = n;
    ++tail;
  }
  long pop() {
    if (head == tail) return 0;
    const long n = items[head % 64];
    ++head;
    return n;
  }
  long size() { return tail - head; }
  std::atomic<long> head{0}, tail{0};
  long items[64];
};`;

describe.each(['gcc', 'clang'])('with %s', (compiler) => {
  it('a load behind a pointer to a function keeps the order', async () => {
    const files = threadsInC(
      'atomic_long posted, asleep;\nstatic long peek(void) { return asleep; }\nlong (*volatile hook)(void) = peek;\nlong (*plain)(void);',
      'if (id) { posted = i; if (i % 50000 == 7) plain(); }',
      { rounds: 2_000_000, before: 'plain = hook;', after: 'printf("%ld", (long)posted);' },
    );
    expect(await outcomeOf(files, 'FL010', compiler)).toMatch(/goes on to load asleep at p.c:7/);
  });

  it("a ring's own loads do not, unless its caller acts on one", async () => {
    const using = (more) =>
      threadsInCxx(RING, `if (id) ring.pop();\nelse {\nring.push(i);\n${more}\n}`, {
        before: 'Ring ring;',
        rounds: 300_000,
      });
    expect(await outcomeOf(using(''), 'FL010', compiler)).toContain('memory_order_release');
    expect(await outcomeOf(using('if (ring.size() == -1) puts("wake");'), 'FL010', compiler)).toMatch(
      /goes on to load Ring::head/,
    );
  });
});
