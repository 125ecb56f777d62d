name: Sparkgate
description: Turns CI reports into measures with history, badges and sparklines, and blocks the merge when one turns red.
branding:
  icon: activity
  color: green

inputs:
  config:
    description: The config file. By default .github/sparkgate.yml or sparkgate.yml, where there is one.
  measures:
    description: The config's `measures`, as inline YAML. Its keys win over the file's.
  reports:
    description: Reports of known formats, one glob a line. Without any, Sparkgate looks for them.
  working-directory:
    description: The folder that all paths start from.
    default: .
  token:
    description: For the history branch, the comment and the status.
    default: ${{ github.token }}
  suite:
    description: Names the history and the comment. By default the job id and the matrix values.
  matrix:
    description: The runner fills this in, for the default suite.
    default: ${{ toJSON(matrix) }}
  history-branch:
    description: The orphan branch that holds the history.
    default: sparkgate-history
  history-dir:
    description: A folder that holds the history, instead of the branch.
  record:
    description: Whether to store this run - auto, true or false. A pull request's run is never stored.
    default: auto
  record-branches:
    description: Branches that are recorded besides the default branch, one glob a line.
  fail-on:
    description: The colour that fails the step - red, orange or never.
    default: red
  accept-label:
    description: A pull request label that waives tolerances and strict, not bounds. Empty turns this off.
    default: sparkgate-accept
  comment:
    description: When to comment on a pull request - always, on-change, on-red or never.
    default: always
  summary:
    description: Whether to write the job summary.
    default: 'true'
  status:
    description: Whether to set a commit status as well.
    default: 'false'
  badges:
    description: shields for images, emoji for text, or auto for images on public github.com repositories only.
    default: auto
  details:
    description: What the comment may quote from known reports - names, messages (the runner masks no secrets in comments), or none.
    default: names
  attach:
    description: Whether to upload the reports as artifacts, and link each measure to its page.
    default: 'false'
  shard:
    description: Tells apart the result files of one suite, where the matrix does not.
  against:
    description: A folder with the baseline's reports, read in place of the history.
  mode:
    description: all; measure, which only writes a result file; or report, which takes result files instead of reports.
    default: all
  results:
    description: The result files for `mode` report, one glob a line.
  wait:
    description: How long to wait for a report that is still being written, such as 30s.
    default: 0s
  dashboard:
    description: A folder to write the dashboard into.
  dashboard-pages:
    description: Whether the dashboard gets copies of the source pages, which can hold private data.
    default: 'false'

outputs:
  conclusion:
    description: success, failure (the gate failed) or error (something could not be measured).
  values:
    description: A JSON object from measure id to number.
  result-file:
    description: The path of the result as JSON.
  markdown-file:
    description: The path of the summary as Markdown.

runs:
  using: node24
  main: dist/action.js
