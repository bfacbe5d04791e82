import { declaredData, serializerField } from '../game/entity-data'
import { gameData, type GameData } from '../game/game-data'
import { textField, toTag } from '../game/nbt'
import type { Untyped } from '../game/sources'
import { spawnPacketOf } from '../game/spawns'
import { vanillaRegistries } from '../game/vanilla-registries'
import { V, type VersionLike } from '../game/versions'
import type { Params } from '../schema/codec'
import type { Direction, State } from '../schema/editing'
import { branchOf, layouts, type Layout, type Layouts } from '../schema/layout'
import type { Meaning } from '../schema/meaning'
import { requiredTags } from '../scripted/contents'
import { Random } from './random'
import { builtInId, SPECIAL_CASES, USUAL_ENTITY_DATA } from './special-cases'
import { sampleTexts } from './texts'

const NORTH = 2
const MAX_COVERING_SAMPLES = 2000
/** Covering gives up after this many samples in a row that took no new branch: enough to go round all components. */
const PATIENCE = 400

interface Surroundings {
  /** The enclosing containers, innermost last. */
  scopes: readonly Params[]
  /** The named types entered. Inside a type that repeats, everything optional is left out so that it ends. */
  types: readonly string[]
  /** The values that a later switch or array tells apart. */
  telling?: readonly Untyped[]
  filled?: boolean
}

/** The values of `field` that matter to the switches and arrays inside a layout. */
function tellingValues(layout: Layout, field: string): Untyped[] {
  const inside = (layouts: (Layout | undefined)[]): Untyped[] =>
    layouts.flatMap((each) => (each ? tellingValues(each, field) : []))
  if (layout.kind === 'container') return inside(layout.fields.map((member) => member.layout))
  if (layout.kind === 'option') return inside([layout.item])
  if (layout.kind === 'array') {
    if (layout.countField !== field) return inside([layout.item])
    return /width|height/i.test(field) ? [1, 2] : /^removed/.test(field) ? [0, 1] : [0, 1, 3]
  }
  if (layout.kind !== 'switch') return []
  if (layout.compareTo !== field) return inside([...layout.cases.values(), layout.otherwise])
  const keys = [...layout.cases.keys()].filter((key) => !/^(true|false)$/.test(key))
  const values = keys.map((key) => (/^-?\d+$/.test(key) ? Number(key) : key))
  return values.length === 1 && values[0] === 0 ? [0, 1] : values
}

/** Makes valid fields for any packet of a version: ids in range, valid text, and each branch in turn. */
export class PacketSampler {
  readonly game: GameData
  readonly random: Random
  private readonly layouts: Layouts
  /** For each place of choice, the branches still to take before any is taken again. */
  private readonly rounds = new Map<string, { left: number[]; isFirst: boolean }>()
  private branchesTaken = 0
  private texts?: unknown[]
  /** Places of choice with a branch that has never been taken. */
  private readonly passedOver = new Set<string>()
  private readonly telling = new Map<Layout, Untyped[][]>()

  /** `sent` are the registries that a connection's server sent; vanilla's by default. */
  constructor(
    version: VersionLike,
    seed = 1,
    private readonly sent?: ReadonlyMap<string, readonly unknown[]>,
  ) {
    this.game = gameData(version)
    this.layouts = layouts(version)
    this.random = new Random(seed)
  }

  sample(state: State, direction: Direction, name: string): Params {
    return this.make(this.layouts.ofPacket(state, direction, name), { scopes: [], types: [] })
  }

  /** Samples of a packet that between them take each branch which this sampler has not taken yet; at least one. */
  cover(state: State, direction: Direction, name: string): Params[] {
    const samples: Params[] = []
    this.passedOver.clear()
    for (let idle = 0; idle < PATIENCE && samples.length < MAX_COVERING_SAMPLES; idle++) {
      if (samples.length > 0 && this.passedOver.size === 0) break
      const branches = this.branchesTaken
      const sample = this.sample(state, direction, name)
      if (this.branchesTaken === branches && samples.length > 0) continue
      samples.push(sample)
      idle = 0
    }
    return samples
  }

  /** A value for every data index of an entity type, as the `metadata` of entity_metadata. */
  entityData(entityType: string): Params[] {
    const list = this.layouts.ofType('entityMetadata') as Layout & { kind: 'array' }
    const entry = (list.item.kind === 'named' ? list.item.resolve() : list.item) as Layout & { kind: 'container' }
    return declaredData(this.game, entityType).flatMap(({ name, serializer }, key) => {
      const type = serializerField(this.game, serializer)
      const usual = USUAL_ENTITY_DATA[`${entityType}.${name}`] ?? USUAL_ENTITY_DATA[name]
      const value = this.make(entry.fields.at(-1)!.layout, { scopes: [{ type }], types: [] })
      return { key, type, value: usual?.(value, serializer, this) ?? value }
    })
  }

  /** The packet with which vanilla spawns an entity of this type. */
  spawn(entityId: number, entityType: string): { name: string; params: Params } {
    const { name, params } = spawnPacketOf(this.game, entityType)
    const sample = this.sample('play', 'toClient', name)
    if (sample.metadata) sample.metadata = this.entityData(entityType).slice(0, 1)
    // A painting must face some way; to a falling block this is a kind of stone, or before 1.13 grass.
    const velocity = { x: 0, y: 0, z: 0 }
    return { name, params: { ...sample, entityId, objectData: NORTH, velocity, ...params } }
  }

  readonly choose = <T>(path: string, choices: readonly T[]): T => {
    let round = this.rounds.get(path)
    if (!round?.left.length) {
      round = { left: [...choices.keys()], isFirst: !round }
      this.rounds.set(path, round)
    }
    const [index] = round.left.splice(this.random.between(0, round.left.length - 1), 1)
    if (round.isFirst) {
      this.branchesTaken++
      if (round.left.length > 0) this.passedOver.add(path)
      else this.passedOver.delete(path)
    }
    return choices[index % choices.length]
  }

  private make(layout: Layout, around: Surroundings): Untyped {
    const special = SPECIAL_CASES[layout.path]
    const usual = (): Untyped => this.makeBySchema(layout, around)
    return special ? special(this, usual, around.scopes.at(-1) ?? {}) : usual()
  }

  /** For the parts of a value that share its path, and so have been through its special case already. */
  private makePart(part: Layout, whole: Layout, around: Surroundings): Untyped {
    return part.path === whole.path ? this.makeBySchema(part, around) : this.make(part, around)
  }

  private makeBySchema(layout: Layout, around: Surroundings): Untyped {
    const { path, meaning } = layout
    const { scopes, types } = around
    const minimal = new Set(types).size < types.length
    const vary = <T>(aspect: string, choices: readonly T[]): T =>
      minimal ? choices[0] : this.choose(`${path} ${aspect}`, choices)
    switch (layout.kind) {
      case 'leaf':
        if (around.filled && path.endsWith('.itemCount')) return 1
        if (!around.telling?.length || layout.type === 'bool' || meaning.range || meaning.usual || meaning.oneOf) {
          return this.makeLeaf(layout)
        }
        // Particles without data have no case of their own.
        return vary('case', meaning.registry ? [this.id(meaning), ...around.telling] : around.telling)
      case 'buffer':
        return this.random.bytes(layout.size ?? this.random.between(1, 8))
      case 'named':
        return this.make(layout.resolve(), { scopes: [], types: [...types, layout.name], filled: meaning.filled })
      case 'container':
        return this.makeContainer(layout, around)
      case 'array': {
        const { countField } = layout
        const counted = countField && scopes.findLast((scope) => countField in scope)![countField]
        const length = layout.count ?? counted ?? vary('length', layout.mayBeEmpty ? [0, 1, 2] : [1, 2])
        return Array.from({ length }, () => this.makePart(layout.item, layout, { scopes, types }))
      }
      case 'option':
        return vary('presence', [false, true]) ? this.makePart(layout.item, layout, around) : undefined
      case 'switch': {
        const branch = branchOf(layout, scopes)
        return branch && this.makePart(branch, layout, { scopes, types })
      }
      case 'mapper':
        // A component type is chosen apart for adding and for removing.
        return vary(`name in ${path === types.at(-1) ? types.at(-2) : ''}`, layout.names)
      case 'bitfield':
        return Object.fromEntries(
          layout.parts.map(({ name, size }) => {
            if (name.includes('unused')) return [name, 0]
            return [name, size === 1 ? vary(name, [0, 1]) : this.random.between(0, 15)]
          }),
        )
      case 'bitflags':
        return Object.fromEntries(layout.flags.map((flag) => [flag, vary(flag, [false, true])]))
      case 'holder':
        if (vary('inline', [false, true])) return { [layout.inlineKey]: this.make(layout.inline, around) }
        return { [layout.idKey]: this.id(meaning) }
      case 'set':
        if (requiredTags(this.game.version).has(meaning.registry!) && vary('tag', [false, true])) {
          return { [layout.tagKey]: this.tagName(meaning.registry!) }
        }
        return { [layout.idsKey]: [this.id(meaning)] }
    }
  }

  private makeContainer(layout: Layout & { kind: 'container' }, around: Surroundings): Params {
    if (!this.telling.has(layout)) {
      const values = layout.fields.map(({ name }) => (name ? [...new Set(tellingValues(layout, name))] : []))
      this.telling.set(layout, values)
    }
    const value: Params = {}
    const scopes = [...around.scopes, value]
    layout.fields.forEach(({ name, layout: field }, index) => {
      const inside = { ...around, scopes, telling: this.telling.get(layout)![index] }
      if (name) value[name] = this.make(field, inside)
      else Object.assign(value, this.makePart(field, layout, inside))
    })
    return value
  }

  private makeLeaf({ type, path, meaning }: Layout & { kind: 'leaf' }): unknown {
    const { random } = this
    const isString = type === 'string'
    if (type === 'bool') return this.choose(path, [false, true])
    const listed = (meaning.usual ?? meaning.oneOf)?.filter((value) => (typeof value === 'string') === isString)
    if (listed?.length) return this.choose(path, listed)
    if (meaning.text) {
      const component = this.choose('text', (this.texts ??= sampleTexts(this.game.protocol)))
      return textField(isString ? V.v1_20 : this.game.protocol, component)
    }
    if (isString) {
      if (meaning.tagOf) return this.tagName(meaning.tagOf)
      const names = meaning.registry && vanillaRegistries(this.game.version).get(meaning.registry)
      if (names) return `minecraft:${random.pick([...names.keys()])}`
      return `${meaning.identifier ? 'viahost:' : ''}sample${random.between(0, 999)}`
    }
    if (/nbt$/i.test(type)) return toTag({ sample: random.between(0, 999) })
    if (type === 'void') return undefined
    if (type === 'UUID') return random.uuid()
    if (type === 'lpVec3')
      return this.choose(path, [
        { x: 0, y: 0, z: 0 },
        { x: 1, y: -1, z: 0 },
      ])
    if (type === 'i64') return BigInt(random.between(1, 2 ** 31))
    // Quarters survive every float width.
    if (type === 'f32' || type === 'f64') return random.between(1, 64) / 4
    if (meaning.registry) return this.id(meaning)
    if (!meaning.range) return random.between(1, 100)
    const [first, last] = meaning.range
    return this.choose(
      path,
      Array.from({ length: Math.min(last - first + 1, 24) }, (_, index) => first + index),
    )
  }

  private id({ registry, shift = 0 }: Meaning): number {
    const size = this.sent?.get(registry!)?.length ?? vanillaRegistries(this.game.version).get(registry!)?.size
    const id = size ? this.random.between(0, size - 1) : builtInId(this, registry!)
    return id * 2 ** shift + this.random.between(0, 2 ** shift - 1)
  }

  private tagName(registry: string): string {
    return `minecraft:${this.random.pick([...requiredTags(this.game.version).get(registry)!.keys()])}`
  }
}
