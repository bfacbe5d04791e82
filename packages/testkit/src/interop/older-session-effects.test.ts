import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { CAPTURED_VERSIONS, orderedCaptures } from '../captures'
import { gameData } from '../game/game-data'
import { joined, sharedJoin } from './older-session.fixture'

/** The sounds of 1.8, from ViaVersion/Mappings, if that is beside the checkout. */
const SOUNDS_OF_1_8 = join(__dirname, '../../../../../shared/registries/1.8.json.gz')

const game = gameData('26.1')
const AT = { x: 68, y: 132, z: 68, volume: 1, pitch: 63 }
const soundIn = ({ params: { sound } }) => sound.data?.soundName ?? game.names('sound_event')[sound.soundId]

describe('sounds', () => {
  it.each([
    ['random.orb', 'entity.experience_orb.pickup', 'player'],
    ['note.bass', 'block.note_block.bass', 'record'],
    ['note.bassattack', 'block.note_block.bass', 'record'],
    ['mob.zombiepig.zpigangry', 'entity.zombified_piglin.angry', 'hostile'],
    ['mob.horse.zombie.idle', 'entity.zombie_horse.ambient', 'neutral'],
    ['fireworks.largeBlast', 'entity.firework_rocket.large_blast', 'ambient'],
    ['minecraft:random.explode', 'entity.generic.explode', 'block'],
    ['ambient.weather.thunder', 'entity.lightning_bolt.thunder', 'weather'],
    ['Lobby.Welcome', 'minecraft:lobby.welcome', 'master'],
  ])("play 1.8's %s as %s", async (soundName, now, soundCategory) => {
    const ends = await sharedJoin('26.1', '1.8.8')
    const [played] = ends.down('named_sound_effect', { ...AT, soundName, pitch: 126 })
    expect(soundIn(played)).toBe(now)
    expect(played.params).toMatchObject({ ...AT, pitch: 2, soundCategory })
    ends.assertClean()
  })
  ;(existsSync(SOUNDS_OF_1_8) ? it : it.skip)('of 1.8 are all known to 26.1', async () => {
    const ends = await sharedJoin('26.1', '1.8.8')
    const { sounds } = JSON.parse(gunzipSync(readFileSync(SOUNDS_OF_1_8)).toString())
    expect(sounds.length).toBeGreaterThan(200)
    expect(
      sounds.filter((soundName) => ends.down('named_sound_effect', { ...AT, soundName })[0].params.sound.data),
    ).toEqual([])
  })

  it('of real servers are known to 26.1', async () => {
    const spread = ['1.8.8', '1.9.4', '1.12.2', '1.17.1', '1.19.3']
    for (const version of process.env.VIAHOST_MATRIX ? CAPTURED_VERSIONS.map(({ name }) => name) : spread) {
      const ends = await sharedJoin('26.1', version)
      const sounds = orderedCaptures(version).filter(({ name }) => /^(named_)?sound_effect$/.test(name))
      const { toClient } = ends.during(() => sounds.forEach(({ bytes }) => ends.server.sendRaw(bytes)))
      expect(sounds.length).toBeGreaterThan(0)
      const known = toClient.map((played) =>
        game.names('sound_event').includes(soundIn(played).replace('minecraft:', '')),
      )
      expect(known).toEqual(sounds.map(() => true))
      ends.assertClean()
    }
  }, 60_000)

  it('keep their name up to a client that spells it differently', async () => {
    const ends = await joined('1.12.2', '1.8.8')
    const [{ params }] = ends.down('named_sound_effect', { ...AT, soundName: 'mob.endermen.portal' })
    expect(params).toMatchObject({ soundName: 'minecraft:entity.endermen.teleport', soundCategory: 5, pitch: 1 })
  })

  it('vary, and are left out if their name would disconnect the client', async () => {
    const ends = await sharedJoin('26.1', '1.8.8')
    const play = (soundName: string) => ends.down('named_sound_effect', { ...AT, soundName })
    expect(String(play('step.stone')[0].params.seed)).not.toBe(String(play('step.stone')[0].params.seed))
    expect(play('no such sound')).toEqual([])
    ends.assertClean()
  })

  it('are not played twice for a block that the player placed', async () => {
    const ends = await joined('1.12.2', '1.8.8')
    ends.up('block_place', {
      location: { x: 8, y: 15, z: 8 },
      direction: 1,
      hand: 0,
      cursorX: 0.5,
      cursorY: 1,
      cursorZ: 0.5,
    })
    const heard = (fields = {}) => ends.down('named_sound_effect', { ...AT, soundName: 'dig.stone', ...fields }).length
    expect([heard({ x: 100 }), heard(), heard()]).toEqual([1, 0, 1])
  })
})

describe('particles', () => {
  const SPOT = {
    longDistance: false,
    x: 1,
    y: 2,
    z: 3,
    offsetX: 0,
    offsetY: 0,
    offsetZ: 0,
    particleData: 0,
    particles: 1,
  }
  const shown = async (server: string, fields: object) => {
    const ends = await sharedJoin('26.1', server)
    const packets = ends.down('world_particles', { ...SPOT, ...fields })
    ends.assertClean()
    return packets[0]?.params
  }

  it.each([
    [0, 'poof'],
    [2, 'explosion_emitter'],
    [10, 'enchanted_hit'],
    [21, 'happy_villager'],
    [26, 'flame'],
    [34, 'heart'],
    [41, 'elder_guardian'],
    [45, 'sweep_attack'],
    [48, 'spit'],
    [28, undefined],
  ])("show 1.12's number %d as %s", async (particleId, type) => {
    expect((await shown('1.12.2', { particleId }))?.particle.type).toBe(type)
  })

  it.each([
    [37, [35 | (14 << 12)], 'block', 'red_wool'],
    [38, [1 | (1 << 12)], 'block', 'granite'],
    [35, undefined, 'block_marker', 'barrier'],
  ])("name the block of 1.8's number %d", async (particleId, data, type, block) => {
    expect((await shown('1.8.8', { particleId, data })).particle).toEqual({ type, data: game.defaultState(block) })
  })

  it('name their item by id and damage value', async () => {
    const { particle } = await shown('1.8.8', { particleId: 36, data: [351, 4] })
    expect([particle.type, particle.data.itemId]).toEqual(['item', game.idOf('item', 'lapis_lazuli')])
  })

  it.each([
    [{ particles: 0, particleData: 1, offsetX: 0.2, offsetY: 1, offsetZ: 0.4 }, 0x33ff66],
    [{ particles: 0, particleData: 1, offsetZ: 1 }, 0xff00ff],
    [{ particles: 9, offsetX: 3 }, 0xff0000],
  ])('take the colour of dust from its velocity: %j', async (fields, color) => {
    const { particle, velocityOffset } = await shown('1.8.8', { particleId: 30, ...fields })
    expect([particle.data.color & 0xffffff, particle.data.scale, velocityOffset]).toEqual([color, 1, 0])
  })

  it('of every kind reach 26.1 from 1.12.2', async () => {
    const ends = await joined('26.1', '1.12.2')
    for (let particleId = 0; particleId <= 48; particleId++) {
      ends.down('world_particles', { ...SPOT, particleId, data: particleId === 36 ? [1, 0] : [1] })
    }
    expect(ends.client.received('world_particles')).toHaveLength(47)
    ends.assertClean()
  })

  it("stand in for 1.17's vibration signal", async () => {
    const ends = await joined('26.1', '1.17.1')
    const [sourcePosition, destination] = [
      { x: 1, y: 2, z: -3 },
      { x: 4, y: 5, z: 6 },
    ]
    const [{ params }] = ends.down('sculk_vibration_signal', {
      sourcePosition,
      destinationIdentifier: 'minecraft:block',
      destination,
      arrivalTicks: 7,
    })
    expect(params).toMatchObject({
      x: 1.5,
      y: 2.5,
      z: -2.5,
      particle: { type: 'vibration', data: { position: destination, ticks: 7 } },
    })
    ends.assertClean()
  })
})
