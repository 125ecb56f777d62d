import { measure, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const FILES = {
  'src/a.js': 'a()\nb()\n',
  'test/a.test.js': 'a()\nb()\nc()\n',
  'lcov.info': 'SF:D:\\a\\shop\\src\\a.js\r\nDA:1,1\r\nDA:2,0\r\nend_of_record\r\n',
  'junit.xml': String.raw`<testsuite name="a" tests="1" failures="1"><testcase name="adds" file="test\a.test.js">
<failure>Error: no
    at Object.x (D:\a\shop\test\a.test.js:3:5)</failure></testcase></testsuite>`
}

test("paths with a drive letter and backslashes inside reports lead to the repository's files", async () => {
  const { details } = (await measure(workspace(FILES))).result
  expect([details.tests, details.files]).toMatchObject([[{ file: 'test/a.test.js', line: 3 }], [{ path: 'src/a.js' }]])
})

// The colour library treats Windows as it does a set CI.
test('redirected output has no colour codes', async () => {
  const { stdout } = await sparkgate(workspace(FILES), [], { env: { CI: 'true' } })
  expect(stdout).toContain('Failed tests')
  expect(stdout).not.toContain('\x1b')
})
