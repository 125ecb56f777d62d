import { escaped } from '../pages/named-tests.js'
import { readPage } from '../support.js'

async function failure({ className = 'shop.TaxTest', attributes = '', message, trace }) {
  const stated = message === undefined ? '' : ` message="${escaped(message)}"`
  const xml = `<testsuite><testcase classname="${className}" name="vat" ${attributes}><failure${stated}>${escaped(trace)}</failure></testcase></testsuite>`
  const [test] = (await readPage(xml)).items
  return [test.message, test.file && `${test.file}:${test.line}`]
}

test.each([
  [
    'Jest, through a helper and the code under test',
    {
      className: 'vat',
      trace: `\x1b[31mRangeError\x1b[39m: no rate\n\nExpected: [32m190[39m in [5ms]
    at vat (/ci/my shop/src/tax.js:1:39)
    at check (/ci/my shop/test/tax.test.js:3:42)
    at async file:///ci/my shop/test/tax.test.js:8:7
    at new Promise (<anonymous>)
    at run (/ci/my shop/node_modules/jest-circus/build/run.test.js:789:3)`
    },
    ['RangeError: no rate\nExpected: 190 in [5ms]', '/ci/my shop/test/tax.test.js:3']
  ],
  [
    'Vitest',
    {
      className: 'test/tax.ts',
      message: 'no rate',
      trace: 'Error: no rate\n ❯ vat src/tax.ts:1:39\n ❯ test/tax.ts:10:26'
    },
    ['Error: no rate', 'test/tax.ts:10']
  ],
  [
    "Node's runner",
    {
      className: 'test',
      message: 'no rate',
      trace: `[Error [ERR_TEST_FAILURE]: no rate] {\n  code: 'ERR_TEST_FAILURE',\n  cause: Error: no rate
      at TestContext.<anonymous> (C:\\ci\\tax.test.js:12:30)\n      at Test.run (node:internal/test_runner/test:796:25)\n}`
    },
    ['Error: no rate', 'C:/ci/tax.test.js:12']
  ],
  [
    "pytest, whose own line is the decorator's",
    {
      className: 'tests.test_tax',
      attributes: 'file="tests/test_tax.py" line="10"',
      message: 'KeyError: 1',
      trace: `def test_vat():\n>   check()\n\ntests/test_tax.py:13: \n_ _ _ _ _ _ _ _\ntests/test_tax.py:3: in check\n    vat()\nE   KeyError: 1\n\nshop/tax.py:7: KeyError`
    },
    ['KeyError: 1', 'tests/test_tax.py:3']
  ],
  [
    'pytest with no trace, counting from 0',
    { attributes: 'file="tests/test_tax.py" line="0"', message: 'no rate', trace: '' },
    ['no rate', 'tests/test_tax.py:1']
  ],
  [
    'unittest',
    {
      trace: `Traceback (most recent call last):\n  File "/ci/tests/test_tax.py", line 9, in test_vat\n    vat()
  File "/usr/lib/python3.11/unittest/case.py", line 1, in fail\n    raise it\nAssertionError: 160 != 190`
    },
    ['AssertionError: 160 != 190', '/ci/tests/test_tax.py:9']
  ],
  [
    'Kotlin, in a nested class',
    {
      className: 'shop.TaxTest$Abroad',
      trace: `org.opentest4j.AssertionFailedError: expected: <190>\n\tat app//org.junit.jupiter.api.AssertEquals.fail(AssertEquals.java:1)
\tat app//shop.TaxTest$Abroad.charges no VAT(Taxes.kt:21)\n\tat java.base/java.lang.reflect.Method.invoke(Method.java:580)\n\t... 3 more`
    },
    ['org.opentest4j.AssertionFailedError: expected: <190>', 'shop/Taxes.kt:21']
  ],
  [
    "Java, with none of the test's frames",
    { trace: 'java.lang.IllegalStateException: no context\n\tat org.spring.Loader.load(Loader.java:1)' },
    ['java.lang.IllegalStateException: no context', undefined]
  ],
  [
    '.NET in German, in an async method',
    {
      className: 'Shop.TaxTests',
      message: 'no rate',
      trace: `   bei Shop.Tax.Vat(Int32 net) in C:\\ci\\Tax.cs:Zeile 5.\n   bei Shop.TaxTests.<Vat>d__1.MoveNext() in C:\\ci\\Checks.cs:Zeile 33.`
    },
    ['no rate', 'C:/ci/Checks.cs:33']
  ],
  [
    "Go's log",
    {
      className: 'example.com/shop',
      message: 'Failed',
      trace: '=== RUN   TestVat\n    tax_test.go:4: starting\n    tax_test.go:6: got 160\n--- FAIL: TestVat (0.00s)'
    },
    ['tax_test.go:4: starting\ntax_test.go:6: got 160', 'example.com/shop/tax_test.go:6']
  ],
  [
    'a Go panic',
    {
      message: 'Failed',
      trace: `panic: nil map\n\ngoroutine 5 [running]:\n\t/usr/lib/go-1.19/src/testing/testing.go:1396 +0x24e\nshop.TestVat(0x0?)\n\t/ci/tax_test.go:5 +0x28`
    },
    ['panic: nil map', '/ci/tax_test.go:5']
  ],
  [
    'RSpec',
    {
      attributes: 'file="./spec/tax_spec.rb"',
      trace: "Failure/Error: vat\n  got: 160\n./lib/tax.rb:9:in `vat'\n./spec/tax_spec.rb:3:in `block (2 levels)'"
    },
    ['Failure/Error: vat\n  got: 160', './spec/tax_spec.rb:3']
  ],
  [
    'Minitest',
    { trace: 'TaxTest#test_vat [/ci/test/tax_test.rb:4]:\nExpected: 190' },
    ['TaxTest#test_vat [/ci/test/tax_test.rb:4]:\nExpected: 190', '/ci/test/tax_test.rb:4']
  ],
  [
    'PHPUnit',
    {
      trace: 'Shop\\TaxTest::testVat\nFailed asserting that 160 is 190.\n\n/ci/src/Tax.php:9\n/ci/tests/TaxTest.php:4'
    },
    ['Failed asserting that 160 is 190.', '/ci/tests/TaxTest.php:4']
  ],
  [
    'Rust',
    {
      className: 'shop',
      trace: "thread 'vat' panicked at src/tax.rs:4:9:\nassertion failed\nstack backtrace:\n   0: begin"
    },
    ["thread 'vat' panicked at src/tax.rs:4:9:\nassertion failed", 'src/tax.rs:4']
  ],
  [
    'GoogleTest',
    { className: 'Tax', message: 'tax.cc:3\nExpected equality', trace: 'tax.cc:3\nExpected equality' },
    ['Expected equality', 'tax.cc:3']
  ],
  [
    "the report's own place",
    { attributes: 'file="tax.c" line="38"', trace: 'no rate\nother.c:1' },
    ['no rate', 'tax.c:38']
  ]
])('%s', async (_, given, wanted) => expect(await failure(given)).toEqual(wanted))

test('a long message is cut between lines and words, so that no secret is halved', async () => {
  const [message] = await failure({ trace: `${'word '.repeat(98)}${'s3cret'.repeat(10)}\n${'line\n'.repeat(50_000)}` })
  expect(message).toBe(`${'word '.repeat(98)}…\n${'line\n'.repeat(9)}…`)
})
