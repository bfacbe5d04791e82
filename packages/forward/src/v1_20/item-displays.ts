import { ProtocolVersion, step, type EntityDatum } from '@viahost/minecraft'

const { v1_19_4, v1_20 } = ProtocolVersion

type Quaternion = Record<'x' | 'y' | 'z' | 'w', number>

/** The rotation, after half a turn about the vertical. */
const turned = ({ x, y, z, w }: Quaternion): EntityDatum[] => [
  { name: 'right_rotation', type: 'quaternion', value: { x: -z, y: w, z: x, w: -y } },
]

/** 1.20 draws a displayed item facing the other way. */
export const itemDisplays = step(v1_19_4, v1_20, {
  watch: {
    clientbound: {
      spawn_entity({ entityId, type }, { sendAfter }) {
        if (type === 'item_display')
          sendAfter('entity_metadata', { entityId, metadata: turned({ x: 0, y: 0, z: 0, w: 1 }) })
      },
    },
  },
  entityData: { 'item_display.right_rotation': ({ value }) => turned(value as Quaternion) },
})
