/** minecraft-protocol's serialiser for the versions before 1.20, over a schema that is mended where the game differs. */
import type { ProtocolVersion } from '../versions'
import { peer, sourceFile } from './peers.fixture'

/** minecraft-data's name for each protocol whose newest release it has no files for. */
const SOURCES: Record<string, string> = { '1.7.6': '1.7', '1.8': '1.8', '1.9.1': '1.9.1-pre2', '1.14.2': '1.14.1' }

const container = (fields: Record<string, unknown>) => [
  'container',
  Object.entries(fields).map(([name, type]) => ({ name, type })),
]
const field = (type: any, name: string) => type[1].find((each: any) => each.name === name)
const nibbles = (...sizes: [string, number][]) => ({
  anon: true,
  type: ['bitfield', sizes.map(([name, size]) => ({ name, size, signed: false }))],
})

function mend(schema: any, protocol: number) {
  const { types } = schema
  const [toClient, toServer] = [schema.play.toClient.types, schema.play.toServer.types]
  const between = (first: number, last: number) => protocol >= first && protocol <= last
  delete schema.handshaking.toServer.types.packet[1][0].type[1].mappings['0xfe']
  if (protocol === 5) {
    const record = [nibbles(['x', 4], ['z', 4]), { name: 'y', type: 'u8' }, nibbles(['blockId', 12], ['metadata', 4])]
    field(toClient.packet_multi_block_change, 'records').type[1].type = ['container', record]
    toServer.packet_use_entity[1].length = 2
    for (const [, fields] of [toServer.packet_position, toServer.packet_position_look]) {
      fields[1].name = 'y'
      fields[2].name = 'stance'
    }
  }
  if (between(47, 754)) {
    field(toClient.packet_map, 'columns').type = 'u8'
    for (const name of ['rows', 'x', 'y']) field(toClient.packet_map, name).type[1].default = 'u8'
  }
  if (between(210, 340)) {
    const { fields } = field(toClient.packet_world_particles, 'data').type[1]
    fields[46] = fields[37]
  }
  if (between(393, 762)) field(toClient.packet_face_player, 'entity_feet_eyes').type[1].fields.true = 'varint'
  if (between(393, 762)) {
    const recipe = field(toClient.packet_declare_recipes, 'recipes').type[1].type
    const rows = field(
      field(recipe, 'data').type[1].fields[protocol < 477 ? 'crafting_shaped' : 'minecraft:crafting_shaped'],
      'ingredients',
    ).type[1]
    rows.count = 'height'
    rows.type[1].count = 'width'
  }
  if (between(755, 758)) {
    field(toClient.packet_sculk_vibration_signal, 'destination').type[1].fields = {
      'minecraft:block': 'position',
      'minecraft:entity': 'varint',
    }
  }
  if (between(759, 762)) {
    const fields = {
      'minecraft:block': 'position',
      'minecraft:entity': container({ entityId: 'varint', eyeHeight: 'f32' }),
    }
    types.particleData[1].fields[protocol === 762 ? 43 : 40] = container({
      positionType: 'string',
      destination: ['switch', { compareTo: 'positionType', fields }],
      ticks: 'varint',
    })
    types.command_node = JSON.parse(
      JSON.stringify(types.command_node).replaceAll('minecraft:nbt"', 'minecraft:nbt_compound_tag"'),
    )
    const serializers = types.entityMetadataItem[1].fields
    if (protocol === 759) Object.assign(serializers, { 19: 'varint', 20: 'varint', 22: 'varint' })
    serializers[{ 761: 22, 762: 'optional_global_pos' }[protocol] ?? 21] = [
      'option',
      container({ dimensionName: 'string', location: 'position' }),
    ]
    field(toClient.packet_trade_list, 'trades').type[1].countType = 'varint'
    // Only a long tells these from a varint, and the library writes none.
    for (const type of [toClient.packet_initialize_world_border, toClient.packet_world_border_lerp_size])
      field(type, 'speed').type = 'varlong'
    field(toServer.packet_update_structure_block, 'seed').type = 'varlong'
  }
  if (between(761, 762)) {
    field(toClient.packet_respawn, 'copyMetadata').type = 'u8'
    field(field(toClient.packet_player_info, 'data').type[1].type, 'listed').type[1].fields.true = 'bool'
  }
}

/** Replaces every name in a type by what it stands for. No type of these versions contains itself. */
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
  if (kind === 'registryEntryHolder')
    return [kind, { ...options, otherwise: { ...options.otherwise, type: inner(options.otherwise.type) } }]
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

export function olderPackets(version: ProtocolVersion) {
  const schema = sourceFile(SOURCES[version.name] ?? version.releases.at(-1), 'protocol')
  mend(schema, version.version)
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
