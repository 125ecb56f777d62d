import { Problem } from '../../core/problem.js'

/** Another writer came first. */
export class LostRace extends Problem {}
/** The network or the server failed, which may pass. */
export class TransientFailure extends Problem {}

const REFUSALS: readonly [RegExp, string][] = [
  [
    /SSL certificate|certificate verif|SEC_E_UNTRUSTED_ROOT/i,
    "git does not trust the server's certificate. For a private CA, add it to the system's store, or name its file in GIT_SSL_CAINFO."
  ],
  [
    /exists; cannot create|refname conflict/i,
    'its name clashes with another branch, as a/b does with a. Choose another `history-branch`.'
  ],
  [
    /GH0(?:06|13)|protected branch|rule violations|hook declined/i,
    'a ruleset or branch protection refuses the push. Exclude the branch from it, or choose another `history-branch`.'
  ],
  [
    /Permission to .* denied|Write access .* not granted|returned error: 403|HTTP 403|permission denied/i,
    'the token is refused. Give the job `permissions: contents: write`.'
  ],
  [
    /Authentication failed|could not read (?:Username|Password)|returned error: 40[14]|repository.* not found|not appear to be a git/i,
    'the repository does not answer to these credentials. Check the token, and give the job `permissions: contents: write`.'
  ]
]
const RACE =
  /fetch first|non-fast-forward|stale info|cannot lock ref|failed to update ref|incorrect old value|reference already exists/i

/** What git's output means for a fetch or a push that failed. */
export function gitProblem(output: string): Problem {
  const detail = `git said: ${output.trim()}`
  const refusal = REFUSALS.find(([pattern]) => pattern.test(output))
  if (refusal) return new Problem(refusal[1], detail)
  if (RACE.test(output)) return new LostRace('other jobs kept writing to it first. Run the job again.', detail)
  return new TransientFailure('git cannot reach the repository. Check the network, and run the job again.', detail)
}
