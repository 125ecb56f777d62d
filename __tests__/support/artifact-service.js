import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

const claims = Buffer.from(JSON.stringify({ scp: 'Actions.Results:run:job' })).toString('base64url')

/** A loopback stand-in for the runner's artifact service and its blob storage. */
export async function artifactService({ refuses = false } = {}) {
  const artifacts = []
  const server = createServer(async (request, response) => {
    const [url, body] = [new URL(request.url, origin), await buffer(request)]
    const answer = (status, data) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(data && JSON.stringify(data))
    if (refuses) return answer(403, { msg: 'storage quota' })
    if (url.pathname.endsWith('/CreateArtifact')) {
      const id = artifacts.push({ name: JSON.parse(body).name, bytes: Buffer.alloc(0) })
      return answer(200, { ok: true, signed_upload_url: `${origin}/account/container/${id}` })
    }
    if (url.pathname.endsWith('/FinalizeArtifact'))
      return answer(200, { ok: true, artifact_id: String(artifacts.length) })
    const artifact = artifacts[url.pathname.split('/').at(-1) - 1]
    if (url.searchParams.get('comp') === 'block') artifact.bytes = Buffer.concat([artifact.bytes, body])
    answer(201)
  })
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  const origin = `http://127.0.0.1:${port}`
  return {
    artifacts,
    origin,
    /** The library takes any server but github.com and *.localhost for Enterprise Server. */
    env: {
      ACTIONS_RESULTS_URL: origin,
      ACTIONS_RUNTIME_TOKEN: `e30.${claims}.x`,
      GITHUB_SERVER_URL: `http://github.localhost:${port}`
    },
    stop: () => server.close().closeAllConnections()
  }
}
