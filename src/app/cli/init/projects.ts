import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** How a kind of project is installed and tested so that it writes reports. */
export interface Project {
  readonly title: string
  /** An action, with its inputs. `FOLDER/` stands for the project's place in its repository. */
  readonly setup: readonly [action: string, inputs: Readonly<Record<string, string>>]
  readonly install: readonly string[]
  readonly test: string
  /** The id of its main coverage measure, if the test command gives one. */
  readonly coverage: string | null
  /** What is left for the user to do. */
  readonly advice?: string
}

interface Folder {
  has(name: string | RegExp): boolean
  read(...names: string[]): string
}

type Runner = Pick<Project, 'test'> & Partial<Project>

const LINES = 'coverage.lines'
const JAVA: Project['setup'] = ['actions/setup-java@v5', { distribution: 'temurin', 'java-version': '21' }]

function javaScriptRunner(manifest: string): Runner {
  const uses = (name: string): boolean => manifest.includes(`"${name}"`)
  // The project's own script may carry flags that the tests need.
  const command = (name: string, usual = name): string =>
    new RegExp(`"test":\\s*"[^"&|;]*\\b${name}\\b[^"&|;]*"`).test(manifest) ? 'npm test --' : `npx ${usual}`
  if (uses('vitest')) {
    const provider = `npm install --no-save "@vitest/coverage-v8@$(node -p 'require("vitest/package.json").version')"`
    const install = manifest.includes('"@vitest/coverage-') ? [] : [provider]
    return {
      title: 'Vitest',
      install,
      test: `${command('vitest', 'vitest run')} --coverage.enabled --reporter=default --reporter=junit --outputFile.junit=junit.xml`
    }
  }
  if (uses('jest')) return { title: 'Jest', test: `${command('jest')} --coverage --json --outputFile=jest.json` }
  if (uses('mocha'))
    return {
      title: 'Mocha',
      test: 'npx --yes c8 --reporter=lcov mocha --reporter=json --reporter-option output=mocha.json'
    }
  if (!manifest.includes('node --test')) {
    return {
      test: 'npm test',
      coverage: null,
      advice: 'Have the tests write JUnit XML and LCOV, or any other known report.'
    }
  }
  const reporters = Object.entries({ spec: 'stdout', junit: 'junit.xml', lcov: 'lcov.info' })
  const flags = reporters.map(([name, file]) => `--test-reporter=${name} --test-reporter-destination=${file}`)
  return { title: 'node:test', test: `node --test --experimental-test-coverage ${flags.join(' ')}` }
}

function npm(folder: Folder): Project | false {
  if (!folder.has('package.json')) return false
  const manager = folder.has('pnpm-lock.yaml') ? 'pnpm' : folder.has('yarn.lock') ? 'yarn' : null
  const install = manager
    ? `corepack enable && ${manager} install`
    : folder.has('package-lock.json')
      ? 'npm ci'
      : 'npm install'
  const runner = javaScriptRunner(folder.read('package.json'))
  return {
    title: 'npm',
    setup: ['actions/setup-node@v6', { 'node-version': '24' }],
    coverage: LINES,
    ...runner,
    install: [install, ...(runner.install ?? [])]
  }
}

function pytest(folder: Folder): Project | false {
  if (!folder.has(/^(?:pyproject\.toml|setup\.(?:py|cfg)|requirements.*\.txt|pytest\.ini|conftest\.py|test_.+\.py)$/))
    return false
  const requirements = ['requirements.txt', 'requirements-dev.txt']
    .filter(name => folder.has(name))
    .map(name => `-r ${name}`)
  const isPackage = folder.has('setup.py') || /^\[(?:project|build-system)\]/m.test(folder.read('pyproject.toml'))
  return {
    title: 'pytest',
    setup: ['actions/setup-python@v6', { 'python-version': '3.x' }],
    install: [['pip install pytest pytest-cov', ...requirements, ...(isPackage ? ['-e .'] : [])].join(' ')],
    test: `python -m pytest --junitxml=junit.xml --cov=${folder.has('src') ? 'src' : '.'} --cov-report=xml`,
    coverage: LINES
  }
}

function go(folder: Folder): Project | false {
  const test = 'go test -json -coverprofile=cover.out ./... > tests.json'
  return (
    folder.has('go.mod') && {
      title: 'Go',
      setup: ['actions/setup-go@v6', { 'go-version-file': 'FOLDER/go.mod' }],
      install: [],
      test,
      coverage: 'coverage.statements'
    }
  )
}

function maven(folder: Folder): Project | false {
  const plugin = 'org.jacoco:jacoco-maven-plugin'
  // A second agent beside the project's own would crash the tests.
  const agent = folder.read('pom.xml').includes('prepare-agent') ? '' : `${plugin}:prepare-agent `
  const test = `${folder.has('mvnw') ? './mvnw' : 'mvn'} --batch-mode -Dmaven.test.failure.ignore ${agent}test ${plugin}:report`
  return folder.has('pom.xml') && { title: 'Maven', setup: JAVA, install: [], test, coverage: LINES }
}

function gradle(folder: Folder): Project | false {
  if (!folder.has(/^(?:build|settings)\.gradle(?:\.kts)?$/)) return false
  const hasJacoco = folder.read('build.gradle', 'build.gradle.kts').includes('jacoco')
  return {
    ...{ title: 'Gradle', setup: JAVA, install: [], coverage: hasJacoco ? LINES : null },
    test: `${folder.has('gradlew') ? './gradlew' : 'gradle'} --continue test${hasJacoco ? ' jacocoTestReport' : ''}`,
    advice: hasJacoco ? undefined : 'For coverage, apply the jacoco plugin and add the task jacocoTestReport.'
  }
}

function dotnet(folder: Folder): Project | false {
  const setup: Project['setup'] = [
    'actions/setup-dotnet@v5',
    folder.has('global.json') ? { 'global-json-file': 'FOLDER/global.json' } : { 'dotnet-version': '10.x' }
  ]
  const test = 'dotnet test --logger trx --collect "XPlat Code Coverage"'
  const advice = 'Coverage needs the package coverlet.collector in each test project.'
  return (
    folder.has(/\.(?:slnx?|(?:cs|fs|vb)proj)$/) && { title: '.NET', setup, install: [], test, coverage: LINES, advice }
  )
}

/** The kinds of project in a folder, by their manifests. */
export function detectProjects(directory: string): Project[] {
  const names = readdirSync(directory)
  const folder: Folder = {
    has: wanted => names.some(name => (typeof wanted === 'string' ? name === wanted : wanted.test(name))),
    read: (...wanted) =>
      wanted.flatMap(name => (names.includes(name) ? readFileSync(path.join(directory, name), 'utf8') : [])).join('\n')
  }
  return [npm, pytest, go, maven, gradle, dotnet].flatMap(detect => detect(folder) || [])
}
