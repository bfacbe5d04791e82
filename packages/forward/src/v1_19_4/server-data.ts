import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_3, v1_19_4 } = ProtocolVersion

const PNG_URL = 'data:image/png;base64,'

/** 1.19.4 sends the icon as bytes, and always a description. */
export const serverData = step(v1_19_3, v1_19_4, {
  clientbound: {
    server_data: ({ motd, icon, enforcesSecureChat }) => ({
      motd: motd ?? { text: '' },
      iconBytes: icon?.startsWith(PNG_URL) ? Buffer.from(icon.slice(PNG_URL.length), 'base64') : undefined,
      enforcesSecureChat,
    }),
  },
})
