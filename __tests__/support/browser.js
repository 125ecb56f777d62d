import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { chromium } from 'playwright-core'
import { lock } from 'proper-lockfile'

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome', 'chrome.exe']
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'
]

const execute = (command, ...args) =>
  promisify(execFile)(command, args, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, maxBuffer: 2 ** 26 })

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean)
  const onPath = NAMES.flatMap(name => folders.map(folder => path.join(folder, name)))
  return [...onPath, chromium.executablePath()].find(existsSync)
}

async function install() {
  if (process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')) {
    await execute('apt-get', 'update')
    await execute('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium')
  } else {
    const playwright = path.dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'))
    await execute(process.execPath, path.join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium')
  }
}

/** Looks under the lock too, since an executable appears before its installation is complete. */
async function findOrInstall() {
  const release = await lock(path.join(tmpdir(), `sparkgate-browser-${process.getuid?.() ?? 'user'}`), {
    realpath: false,
    stale: 60_000,
    retries: { retries: 2400, factor: 1, minTimeout: 250 }
  })
  try {
    if (!installedBrowser()) await install()
    return installedBrowser()
  } catch (cause) {
    throw new Error('Chromium could not be installed. Set SPARKGATE_BROWSER to a Chrome executable.', { cause })
  } finally {
    await release()
  }
}

/** A headless browser that reaches only this machine: SPARKGATE_BROWSER, else one on PATH, else a new install. */
export async function launchBrowser() {
  return chromium.launch({ executablePath: process.env.SPARKGATE_BROWSER || (await findOrInstall()), args: OFFLINE })
}
