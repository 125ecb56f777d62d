import { openRepository } from '../../../src/host/files/repository.js'
import { gitIn } from '../../support/github/origin.js'
import { workspace } from '../../support/workspace.js'

const NAMES = [
  'index.js', 'src/index.js', 'src/cart.js', 'src/my file.js', 'node_modules/left/index.js',
  'packages/api/src/index.js', 'packages/api/src/routes.js', 'packages/web/src/index.js',
  'packages/api/lib/util.js', 'packages/web/lib/util.js',
  'core/src/main/java/shop/Config.java', 'app/src/main/java/shop/Config.java', 'app/src/main/java/shop/Cart.java',
  'app/src/main/kotlin/Tax.kt', 'py/shop/__init__.py', 'py/shop/cart.py', 'py/admin/__init__.py',
  'main.go', 'cart/cart.go', 'tools/gen/main.go'
] // prettier-ignore
const FILES = {
  ...Object.fromEntries(NAMES.map(name => [name, ''])),
  'go.mod': 'module example.com/shop/v2\n',
  'tools/gen/go.mod': '// The generator\nmodule "example.com/gen"\n',
  '.gitignore': 'node_modules\nbuild\n'
}

describe.each(['with git', 'without git', 'where git refuses the folder'])('%s', kind => {
  const space = workspace(FILES)
  if (kind === 'with git') gitIn(space.directory, ['init', '--quiet'])
  if (kind.includes('refuses')) space.write({ '.git': 'gitdir: nowhere' })

  test.each([
    ['src/index.js', 'coverage/lcov.info', 'src/index.js'],
    ['./src/../src/cart.js', 'lcov.info', 'src/cart.js'],
    ['src/index.js', 'packages/api/coverage/lcov.info', 'packages/api/src/index.js'],
    ['src/index.js', 'coverage/packages/web/lcov.info', 'packages/web/src/index.js'],
    ['../web/src/index.js', 'packages/api/coverage/lcov.info', 'packages/web/src/index.js'],
    ['lib/util.js', 'downloads/web/lcov.info', 'packages/web/lib/util.js'],
    ['src/routes.js', '../elsewhere/lcov.info', 'packages/api/src/routes.js'],
    [space.at('src/index.js'), 'packages/api/lcov.info', 'src/index.js'],
    ['/home/ci/shop/packages/web/src/index.js', 'packages/api/lcov.info', 'packages/web/src/index.js'],
    ['/usr/app/src/index.js', 'packages/api/lcov.info', 'packages/api/src/index.js'],
    ['D:\\a\\shop\\shop\\src\\cart.js', 'lcov.info', 'src/cart.js'],
    ['file:///C:/shop/src/my%20file.js', 'lcov.info', 'src/my file.js'],
    ['home/ci/shop/src/cart.js', 'lcov.info', 'src/cart.js'],
    ['shop/Cart.java', 'build/jacoco.xml', 'app/src/main/java/shop/Cart.java'],
    ['shop/Config.java', 'core/build/reports/jacoco.xml', 'core/src/main/java/shop/Config.java'],
    ['com/shop/Tax.kt', 'app/build/kover.xml', 'app/src/main/kotlin/Tax.kt'],
    ['.tox/py/lib/site-packages/shop/cart.py', 'coverage.xml', 'py/shop/cart.py'],
    ['example.com/shop/v2/cart/cart.go', 'cover.out', 'cart/cart.go'],
    ['example.com/gen/main.go', 'cover.out', 'tools/gen/main.go'],
    ['example.com/shop/v2/gone/main.go', 'cover.out', null],
    ['shop/Config.java', 'build/jacoco.xml', null],
    ['lib/util.js', 'lcov.info', null],
    ['packages/gone/src/index.js', 'lcov.info', null],
    ['dist/index.js', 'lcov.info', null],
    [space.at('gone/index.js'), 'lcov.info', null],
    [space.at('node_modules/left/index.js'), 'lcov.info', null],
    ['/ci/node_modules/left/index.js', 'lcov.info', null],
    ['../../../../etc/passwd', 'lcov.info', null],
    ['src', 'lcov.info', null],
    ['', 'lcov.info', null]
  ])('%j in %s is %s', async (reported, report, file) => {
    expect((await openRepository(space.directory)).resolve(reported, { report })).toBe(file)
  })

  test('source roots tell namesakes apart, unless both have the file', async () => {
    const repository = await openRepository(space.directory)
    const under = (name, ...roots) => repository.resolve(name, { report: 'coverage.xml', roots })
    expect(under('__init__.py', '/ci/py/admin')).toBe('py/admin/__init__.py')
    expect(under('index.js', 'packages/web/src')).toBe('packages/web/src/index.js')
    expect(under('cart.py', '/ci/py/admin', '/ci/py/shop')).toBe('py/shop/cart.py')
    expect(under('__init__.py', '/ci/py/admin', '/ci/py/shop')).toBeNull()
  })

  test("a report's paths lie in one folder, if one holds them all", async () => {
    const repository = await openRepository(space.directory)
    const paths = ['index.js', 'routes.js', 'gone.js'].map(path => ({ path }))
    expect(repository.resolveAll(paths, 'coverage/index.html')).toEqual([
      'packages/api/src/index.js',
      'packages/api/src/routes.js',
      null
    ])
  })
})

test('paths are from the root of the checkout, and what git ignores makes none ambiguous', async () => {
  const space = workspace({ ...FILES, 'build/lib/shop/cart.py': '' })
  gitIn(space.directory, ['init', '--quiet'])
  const repository = await openRepository(space.at('packages/api'))
  expect(repository.fromDirectory('coverage/lcov.info')).toBe('packages/api/coverage/lcov.info')
  expect(repository.resolve('src/index.js', { report: '/tmp/lcov.info' })).toBe('packages/api/src/index.js')
  expect(repository.resolve('shop/cart.py', { report: 'coverage.xml' })).toBe('py/shop/cart.py')
  const known = ['packages', 'src/cart.js', 'src/gone.js', '..', '/src'].map(name => repository.has(name))
  expect(known).toEqual([true, true, false, false, false])
})
