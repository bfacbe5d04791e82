/** minecraft-protocol's serialiser for 1.7, over a schema that is mended where the game differs. */
import { peer, sourceFile } from './peers.fixture'

const container = (fields: Record<string, unknown>) => [
  'container',
  Object.entries(fields).map(([name, type]) => ({ name, type })),
]
const field = (type: any, name: string) => type[1].find((each: any) => each.name === name)
const nibbles = (...sizes: [string, number][]) => ({
  anon: true,
  type: ['bitfield', sizes.map(([name, size]) => ({ name, size, signed: false }))],
})

function mend(schema: any) {
  const [toClient, toServer] = [schema.play.toClient.types, schema.play.toServer.types]
  delete schema.handshaking.toServer.types.packet[1][0].type[1].mappings['0xfe']
  const record = [nibbles(['x', 4], ['z', 4]), { name: 'y', type: 'u8' }, nibbles(['blockId', 12], ['metadata', 4])]
  field(toClient.packet_multi_block_change, 'records').type[1].type = ['container', record]
  toServer.packet_use_entity[1].length = 2
  for (const [, fields] of [toServer.packet_position, toServer.packet_position_look]) {
    fields[1].name = 'y'
    fields[2].name = 'stance'
  }
}

/** Replaces every name in a type by what it stands for. No type of this version contains itself. */
function expand(type: any, known: any): any {
  const inner = (each: any) => each && expand(each, known)
  if (typeof type === 'string')
    return type !== 'string' && (known[type] ?? 'native') !== 'native' ? inner(known[type]) : type
  const [kind, options] = type
  if (Array.isArray(known[kind]))
    return inner(JSON.parse(JSON.stringify(known[kind]).replace('$compareTo', options.compareTo)))
  if (kind === 'container') return [kind, options.map((each: any) => ({ ...each, type: inner(each.type) }))]
  if (kind === 'option') return [kind, inner(options)]
  if (kind === 'switch') {
    const fields = Object.fromEntries(Object.entries(options.fields).map(([key, each]) => [key, inner(each)]))
    return [kind, { ...options, fields, default: inner(options.default ?? 'void') }]
  }
  return options.type ? [kind, { ...options, type: inner(options.type) }] : type
}

const writers = new Map<string, (params: object) => Buffer>()

/** Compiles the types that no earlier version had. */
function compile(types: any[]) {
  const fresh = [...new Set(types.map((type) => JSON.stringify(type)))].filter((source) => !writers.has(source))
  const compiler = new (peer('protodef').Compiler.ProtoDefCompiler)()
  compiler.addTypes(peer('minecraft-protocol/src/datatypes/compiler-minecraft'))
  peer('prismarine-nbt').addTypesToCompiler('big', compiler)
  compiler.addTypesToCompile({
    string: ['pstring', { countType: 'varint' }],
    ...Object.fromEntries(fresh.map((source, index) => [`packet${index}`, JSON.parse(source)])),
  })
  const compiled = compiler.compileProtoDefSync()
  fresh.forEach((source, index) =>
    writers.set(source, (params) => {
      // Zeroed, because the writer of inline registry entries skips their marker byte.
      const bytes = Buffer.alloc(compiled.sizeOf(params, `packet${index}`))
      compiled.write(params, bytes, 0, `packet${index}`)
      return bytes
    }),
  )
}

export function olderPackets() {
  const schema = sourceFile('1.7', 'protocol')
  mend(schema)
  const packets = (['handshaking', 'status', 'login', 'play'] as const).flatMap((state) =>
    (['clientbound', 'serverbound'] as const).flatMap((direction) => {
      const own = schema[state][direction === 'clientbound' ? 'toClient' : 'toServer'].types
      const [{ mappings }, { fields }] = own.packet[1].map((each: any) => each.type[1])
      return Object.entries<string>(mappings).map(([id, name]) => {
        const type = expand(fields[name] === 'void' ? container({}) : fields[name], { ...schema.types, ...own })
        return { state, direction, name, id: Number(id), type }
      })
    }),
  )
  compile(packets.map(({ type }) => type))
  return packets.map((packet) => ({ ...packet, write: writers.get(JSON.stringify(packet.type))! }))
}
