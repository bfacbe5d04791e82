import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const runtimeDependencies = Object.keys(JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')).dependencies)

// A package imports only from lower layers. Names not listed here are platforms and addons.
const LAYERS = { core: 0, minecraft: 1, spades: 1, forward: 2, viahost: 3, codegen: 3, cli: 4, testkit: 5 }
const PLATFORM_AND_ADDON_LAYER = 3
const UNSHIPPED = ['codegen', 'testkit']
// The tests of any package may use these.
const FOR_TESTS = [...UNSHIPPED, 'testing']
const SOCKET_MODULES = ['net', 'dgram', 'tls', 'http', 'https', 'http2', 'dns']
const SINGLETONS = ['Via', 'ViaChannelInitializer']

const layerOf = (name) => LAYERS[name] ?? PLATFORM_AND_ADDON_LAYER
const isTest = (file) => /\.(test|fixture)\.ts$/.test(file)

/** The workspace package that holds a path, or null. */
function packageOf(file) {
  const [group, name] = path.relative(root, file).split(path.sep)
  if (group === 'src') return 'viahost'
  return ['packages', 'platforms', 'addons'].includes(group) ? name : null
}

/** Why `file` may not import `specifier`, or null if it may. */
function objection(file, specifier) {
  const owner = packageOf(file)
  if (specifier.startsWith('.') || path.isAbsolute(specifier)) {
    const target = path.resolve(path.dirname(file), specifier)
    return packageOf(target) === owner ? null : `leaves ${owner}; import the other package by its name`
  }
  if (isBuiltin(specifier)) {
    const isSocket = SOCKET_MODULES.includes(specifier.replace('node:', '').split('/')[0])
    return owner === 'core' && isSocket ? 'is a socket module, and core knows no socket' : null
  }
  const [first, second, ...rest] = specifier.split('/')
  if (first === 'viahost') return isTest(file) ? null : 'is the published name; import from @viahost/*'
  if (first === '@viahost') {
    if (rest.length > 0) return `reaches inside ${second}; import from its index`
    if (isTest(file) && (second === owner || FOR_TESTS.includes(second))) return null
    if (UNSHIPPED.includes(second) && !UNSHIPPED.includes(owner)) return 'is not shipped'
    return layerOf(second) < layerOf(owner) ? null : `points the wrong way: ${second} is not below ${owner}`
  }
  if (isTest(file) || UNSHIPPED.includes(owner)) return null
  const name = first.startsWith('@') ? `${first}/${second}` : first
  return runtimeDependencies.includes(name) ? null : 'is not among the dependencies of the published package'
}

const oneWayImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node) {
      // Of a template, the fixed start is enough to tell the package.
      const specifier = node?.type === 'TemplateLiteral' ? node.quasis[0].value.cooked : node?.value
      const reason = typeof specifier === 'string' && specifier !== '' && objection(context.filename, specifier)
      if (reason) context.report({ node, message: `'${specifier}' ${reason}.` })
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': (node) =>
        check(node.source),
      TSExternalModuleReference: (node) => check(node.expression),
      'CallExpression[callee.name="require"], CallExpression[callee.object.name="require"]': (node) =>
        check(node.arguments[0]),
    }
  },
}

const noSingleton = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node) {
      if (!SINGLETONS.includes(node.name)) return
      context.report({ node, message: `${node.name} is for users; take a manager, since a process may hold several.` })
    }
    return {
      ImportSpecifier: (node) => check(node.imported),
      MemberExpression: (node) => check(node.property),
      'ObjectPattern > Property': (node) => check(node.key),
    }
  },
}

export default { rules: { 'one-way-imports': oneWayImports, 'no-singleton': noSingleton } }
