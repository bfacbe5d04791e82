import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_4, v1_20 } = ProtocolVersion

export const advancementTelemetry = step(v1_19_4, v1_20, {
  clientbound: {
    advancements: (packet) => ({
      ...packet,
      advancementMapping: packet.advancementMapping.map(({ key, value }) => ({
        key,
        value: { ...value, sendsTelemtryData: false },
      })),
    }),
  },
})
