import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_3, v1_19_4, v1_20_3, v1_20_5 } = ProtocolVersion

/** The fields that came after 1.19.3, whose table gives the others. A minecart's block is decoded from its number. */
const FIELDS_BY_SERIALIZER = {
  block_state: 'block_state display_block',
  boolean: 'response',
  byte: 'billboard_render_constraints item_display style_flags text_opacity',
  component: 'text',
  float: 'height shadow_radius shadow_strength view_range width',
  int: `background_color brightness_override drop_seed_at_tick glow_color_override line_width
    pos_rot_interpolation_duration transformation_interpolation_duration transformation_interpolation_start_delta_ticks`,
  item_stack: 'item_stack',
  quaternion: 'left_rotation right_rotation',
  sniffer_state: 'state',
  vector3: 'scale translation',
}
const SERIALIZERS = new Map(
  Object.entries(FIELDS_BY_SERIALIZER).flatMap(([serializer, fields]) =>
    fields.split(/\s+/).map((field) => [field, serializer] as const),
  ),
)
/** Has the fields that newer types inherit. */
const PLAIN_ANIMAL = 'cow'

export function serializerOf(type: string, field: string): string | undefined {
  const { entityData, entitySerializers } = v1_19_3.data
  const known = entityData?.has(type) ? type : PLAIN_ANIMAL
  return SERIALIZERS.get(field) ?? entitySerializers?.get(known)?.[entityData?.get(known)?.indexOf(field) ?? -1]?.[0]
}

/**
 * A field in the wrong serializer used to be logged, and now ends the connection. The fields of servers before 1.19.4
 * are checked as they are decoded.
 */
export const dataTypes = step(v1_20_3, v1_20_5, {
  watch: {
    clientbound: {
      entity_metadata(packet, { server }) {
        if (server.version.olderThan(v1_19_4)) return
        const entityType = server.entities.get(packet.entityId)?.type ?? PLAIN_ANIMAL
        packet.metadata = packet.metadata.filter(({ name, type }) => type === serializerOf(entityType, name))
      },
    },
  },
})
