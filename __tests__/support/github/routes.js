// The API routes that Sparkgate uses, by operation id. Each gives a status and a body.

const refused = needs => [
  403,
  { message: 'Resource not accessible by integration' },
  { 'x-accepted-github-permissions': needs }
]
const invalid = message => [422, { message: 'Validation Failed', errors: [{ message }] }]
const NOT_FOUND = [404, { message: 'Not Found' }]

function page(items, url) {
  const [size, number] = [
    Math.min(100, Number(url.searchParams.get('per_page') ?? 30)),
    Number(url.searchParams.get('page') ?? 1)
  ]
  const next = new URL(url)
  next.searchParams.set('page', number + 1)
  return [
    200,
    items.slice((number - 1) * size, number * size),
    items.length > number * size ? { link: `<${next}>; rel="next"` } : {}
  ]
}

function writingComment(write) {
  return (github, request) => {
    if (!request.account.mayWrite) return refused('pull_requests=write')
    if (request.body?.body.length > 65_536) return invalid('Body is too long (maximum is 65536 characters)')
    const comment = github.comments.find(({ id }) => id === Number(request.parameters.comment_id))
    return request.parameters.comment_id && !comment ? NOT_FOUND : write(github, request, comment)
  }
}

export const ROUTES = {
  graphql: (_, { account }) => [200, { data: { viewer: { login: account.login } } }],
  'users/get-authenticated': (_, { account }) =>
    account.login.endsWith('[bot]') ? refused('') : [200, { login: account.login }],

  'issues/list-comments': (github, { parameters, url }) =>
    page(github.commentsOn(Number(parameters.issue_number)), url),
  'issues/create-comment': writingComment((github, { parameters, body, account }) => {
    if (github.isLocked) return [403, { message: 'Unable to create comment because issue is locked.' }]
    return [201, github.addComment(Number(parameters.issue_number), account.login, body.body)]
  }),
  'issues/update-comment': writingComment((_, { body }, comment) => [200, Object.assign(comment, { body: body.body })]),
  'issues/delete-comment': writingComment((github, _, comment) => {
    github.comments.splice(github.comments.indexOf(comment), 1)
    return [204]
  }),
  'issues/list-labels-on-issue': (github, { parameters, url }) =>
    page(github.pulls.find(({ number }) => number === Number(parameters.issue_number))?.labels ?? [], url),

  'pulls/list': (github, { url }) => {
    const isMeant = ({ head, merged_at }) =>
      !merged_at && `${head.repo.owner.login}:${head.ref}` === url.searchParams.get('head')
    return page(github.pulls.filter(isMeant), url)
  },
  'repos/list-pull-requests-associated-with-commit': (github, { parameters: { commit_sha }, url }) =>
    page(
      github.pulls.filter(pull => pull.merge_commit_sha === commit_sha || pull.head.sha === commit_sha),
      url
    ),

  'repos/list-commits': (github, { url }) => {
    const lines = github.origin.git('rev-list', '--parents', url.searchParams.get('sha'), '--').split('\n')
    return page(
      lines
        .map(line => line.split(' '))
        .map(([sha, ...parents]) => ({ sha, parents: parents.map(one => ({ sha: one })) })),
      url
    )
  },
  'repos/compare-commits-with-basehead': (github, { parameters }) => [
    200,
    { merge_base_commit: { sha: github.origin.git('merge-base', ...parameters.basehead.split('...')) } }
  ],

  'repos/create-commit-status': (github, { parameters, body, account }) => {
    if (!account.mayWrite) return refused('statuses=write')
    if (body.description.length > 140 || /[^\0-\uffff]/u.test(body.description + body.context))
      return invalid('description is not valid')
    github.statuses.push({ sha: parameters.sha, ...body })
    return [201, body]
  }
}
