import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_21_6/registries'

export const registries = previous.next(ProtocolVersion.v1_21_7, {
  added: { jukebox_song: 'lava_chicken', painting_variant: 'dennis' },
})
