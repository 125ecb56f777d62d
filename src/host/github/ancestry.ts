import { commitAt, firstParents, isSha, mergeBase, type Commit } from '../git/checkout.js'
import type { Api } from './api.js'

/** A page of commits holds merged branches too, so 100 first parents may take more than one. */
const MOST_PAGES = 3

/** Who descends from whom. The checkout is asked first, and the API for what a shallow one lacks. */
export class Ancestry {
  private readonly parents = new Map<string, string | null>()
  private pages = 0

  constructor(
    private readonly api: Api,
    private readonly directory: string,
    known: Commit | null
  ) {
    if (known) this.parents.set(known.sha, known.parents[0] ?? null)
  }

  /** After one failure nothing more is asked. */
  private orWarn<Answer>(answer: Promise<Answer>): Promise<Answer | null> {
    return answer.catch((error: unknown) => {
      this.pages = MOST_PAGES
      return this.api.warn("The commit's ancestors cannot be looked up", error)
    })
  }

  private async learnFromApi(sha: string): Promise<void> {
    if (this.pages++ >= MOST_PAGES) return
    const { repository } = this.api
    const page = await this.orWarn(
      this.api.call('contents: read', ({ rest }) => rest.repos.listCommits({ ...repository, sha, per_page: 100 }))
    )
    for (const commit of page?.data ?? []) this.parents.set(commit.sha, commit.parents[0]?.sha ?? null)
  }

  async findParent(sha: string): Promise<string | null> {
    if (!isSha(sha)) return null
    if (!this.parents.has(sha)) {
      const commit = await commitAt(this.directory, sha)
      if (commit) this.parents.set(sha, commit.parents[0] ?? null)
      else await this.learnFromApi(sha)
    }
    return this.parents.get(sha) ?? null
  }

  async *ancestors(start: string): AsyncGenerator<string> {
    const local = await firstParents(this.directory, start)
    yield* local
    for (let sha: string | null = local.at(-1) ?? start; (sha = await this.findParent(sha));) yield sha
  }

  async mergeBase(branch: string, sha: string): Promise<string | null> {
    const local = await mergeBase(this.directory, branch, sha)
    if (local) return local
    const parameters = { ...this.api.repository, basehead: `${branch}...${sha}`, per_page: 1 }
    const compared = await this.orWarn(
      this.api.call('contents: read', ({ rest }) => rest.repos.compareCommitsWithBasehead(parameters))
    )
    return compared?.data.merge_base_commit.sha ?? null
  }
}
