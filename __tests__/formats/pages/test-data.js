export const JUNIT = `<?xml version="1.0" encoding="UTF-8"?>
<!-- <testcase name="in a comment"/> -->
<testsuites>
  <testsuite name="outer" tests="99" time="1.5">
    <testsuite name="inner" time="1">
      <testcase name='a > b failures="3"'/>
      <testcase name="twice"><failure message="x"/><error/></testcase>
    </testsuite>
    <testcase name="skipped"><skipped/></testcase>
    <testcase name="disabled" status="notrun"/>
    <testcase name="retried"><flakyFailure/><system-out><![CDATA[<html><failure/></testcase>]]></system-out></testcase>
  </testsuite>
  <testsuite time="0.25"><testcase name="broken"><error>x</error></testcase></testsuite>
</testsuites>
`

export const junit = (passed, failed = 0, name = 'suite') =>
  `<testsuite name="${name}">${'<testcase/>'.repeat(passed)}${'<testcase><failure/></testcase>'.repeat(failed)}</testsuite>`

export const trx = (counters, outcome = 'Completed') => `\ufeff<?xml version="1.0"?>
<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010">
  <Times start="2026-01-05T10:00:00.0000000+01:00" finish="2026-01-05T10:00:02.5000000+01:00" />
  <ResultSummary outcome="${outcome}"><Counters ${counters} notExecuted="0" /></ResultSummary>
</TestRun>`

export const ctrf = summary => JSON.stringify({ results: { tool: { name: 'x' }, summary, tests: [{ flaky: true }] } })
