/** Turns layouts into JavaScript. Each distinct one is emitted once, in the module of the first version to have it. */
import { identity } from '../schema/identity'
import { lookUp, type Schema } from '../schema/model'
import { FunctionBody, literal } from './function-body'
import { emitRead } from './reader'
import { emitWrite } from './writer'

export interface LayoutAddress {
  module: string
  name: string
}

interface Module {
  constants: Map<string, string>
  layouts: string[]
  count: number
}

export class LayoutEmitter {
  private readonly addresses = new Map<string, LayoutAddress>()
  private readonly modules = new Map<string, Module>()

  addressOf(schema: Schema, root: string): LayoutAddress {
    const key = identity(schema, root)
    const known = this.addresses.get(key)
    if (known) return known

    const moduleName = schema.release.name
    const module = this.modules.get(moduleName) ?? { constants: new Map<string, string>(), layouts: [], count: 0 }
    this.modules.set(moduleName, module)
    const address = { module: moduleName, name: `${root.split('.').at(-1)}_${module.count++}` }
    this.addresses.set(key, address)

    const hoist = (source: string): string => {
      const name = module.constants.get(source) ?? `c${module.constants.size}`
      module.constants.set(source, name)
      return name
    }
    const layoutOf = (name: string): string => {
      const inner = this.addressOf(schema, name)
      return inner.module === moduleName
        ? inner.name
        : hoist(`require(${literal(`./${inner.module}.js`)}).${inner.name}`)
    }
    const type = lookUp(schema, root)
    const path = root.includes('.') ? '' : root
    const read = new FunctionBody(layoutOf, hoist)
    read.add(`return ${emitRead(read, type, [], path)};`)
    const write = new FunctionBody(layoutOf, hoist)
    emitWrite(write, type, 'value', [], path)
    module.layouts.push(
      `const ${address.name} = exports.${address.name} = {\nread(r, leg) {\n${read.toString()}\n},\nwrite(w, value, leg) {\n${write.toString()}\n} };`,
    )
    return address
  }

  *sources(): Iterable<[module: string, source: string]> {
    for (const [name, { constants, layouts }] of this.modules) {
      const declarations = [...constants].map(([source, constant]) => `const ${constant} = ${source};`)
      yield [name, ['"use strict";', ...declarations, ...layouts, ''].join('\n')]
    }
  }
}
