import { drop } from '@viahost/core'
import { ProtocolVersion, step, Writer } from '@viahost/minecraft'

const { v1_12_2, v1_13 } = ProtocolVersion

const COMMAND_MODES = ['SEQUENCE', 'AUTO', 'REDSTONE']
const COMMAND_OF_A_MINECART = 1
const STRUCTURE_MODES = ['SAVE', 'LOAD', 'CORNER', 'DATA']
const MIRRORS = ['NONE', 'LEFT_RIGHT', 'FRONT_BACK']
const ROTATIONS = ['NONE', 'CLOCKWISE_90', 'CLOCKWISE_180', 'COUNTERCLOCKWISE_90']

function payload(channel: string, write: (writer: Writer) => void): { channel: string; data: Buffer } {
  const writer = new Writer()
  write(writer)
  return { channel, data: writer.finish() }
}

function nameIn(names: readonly string[], index: number): string {
  if (index in names) return names[index]
  throw new Error(`${index} stands for none of ${names.join(', ')}`)
}

/** The screens of command blocks and structure blocks answered on plugin channels. */
export const operatorBlocks = step(v1_12_2, v1_13, {
  serverbound: {
    update_command_block: ({ location: { x, y, z }, command, mode, flags }, { send }) =>
      send(
        'custom_payload',
        payload('MC|AutoCmd', (writer) => {
          const [tracksOutput, isConditional, isAlwaysActive] = [1, 2, 4].map((bit) => (flags & bit) !== 0)
          for (const coordinate of [x, y, z]) writer.i32(coordinate)
          writer.string(command)
          writer.bool(tracksOutput)
          writer.string(nameIn(COMMAND_MODES, mode))
          writer.bool(isConditional)
          writer.bool(isAlwaysActive)
        }),
      ),
    update_command_block_minecart: ({ entityId, command, track_output }, { send }) =>
      send(
        'custom_payload',
        payload('MC|AdvCmd', (writer) => {
          writer.u8(COMMAND_OF_A_MINECART)
          writer.i32(entityId)
          writer.string(command)
          writer.bool(track_output)
        }),
      ),
    update_structure_block(packet, { send }) {
      const { location, offset_x, offset_y, offset_z, size_x, size_y, size_z } = packet
      return send(
        'custom_payload',
        payload('MC|Struct', (writer) => {
          for (const coordinate of [location.x, location.y, location.z]) writer.i32(coordinate)
          writer.u8(packet.action + 1)
          writer.string(nameIn(STRUCTURE_MODES, packet.mode))
          writer.string(packet.name)
          for (const length of [offset_x, offset_y, offset_z, size_x, size_y, size_z]) writer.i32(length)
          writer.string(nameIn(MIRRORS, packet.mirror))
          writer.string(nameIn(ROTATIONS, packet.rotation))
          writer.string(packet.metadata)
          // Whether it ignores entities, shows air and shows its bounds.
          for (const bit of [1, 2, 4]) writer.bool((packet.flags & bit) !== 0)
          writer.f32(packet.integrity)
          writer.varlong(packet.seed)
        }),
      )
    },
    query_block_nbt: drop('Servers before 1.13 cannot be asked for the data of a block'),
    query_entity_nbt: drop('Servers before 1.13 cannot be asked for the data of an entity'),
  },
})
