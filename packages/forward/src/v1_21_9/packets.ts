import { drop } from '@viahost/core'
import {
  ProtocolVersion,
  step,
  asCompound,
  asNumber,
  type EntityDatum,
  type FromServer,
  type Tag,
} from '@viahost/minecraft'

const { v1_21_7, v1_21_9 } = ProtocolVersion

/** An older client divided the centre by the dimension's scale itself. */
function scaledCenter<Border extends { x: number; z: number }>(
  border: Border,
  { server }: FromServer<'1.21.7', '1.21.9'>,
): Border {
  const { coordinateScale } = server.dimension
  return { ...border, x: border.x / coordinateScale, z: border.z / coordinateScale }
}

/** Of the whole entity on a shoulder only a parrot's variant is left, counted from 1 so that 0 is none. */
function shoulder(name: string, { value }: EntityDatum): EntityDatum[] {
  const entity = asCompound(value as Tag)
  return [{ name, type: 'optional_unsigned_int', value: entity?.id ? (asNumber(entity.Variant) ?? 0) + 1 : 0 }]
}

export const packets = step(v1_21_7, v1_21_9, {
  clientbound: {
    explosion: (packet) => ({ ...packet, center: packet, radius: 0, blockCount: 0, blockParticles: [] }),
    player_rotation: (packet) => ({ ...packet, relativeYaw: false, relativePitch: false }),
    spawn_position: ({ location, angle }, { server }) => ({
      globalPos: { dimensionName: server.worldName ?? 'minecraft:overworld', location },
      yaw: angle,
      pitch: 0,
    }),
    initialize_world_border: scaledCenter,
    world_border_center: scaledCenter,
  },
  serverbound: { 'configuration.accept_code_of_conduct': drop('older servers have no code of conduct') },
  entityData: {
    shoulder_left: (datum) => shoulder('shoulder_parrot_left', datum),
    shoulder_right: (datum) => shoulder('shoulder_parrot_right', datum),
  },
})
