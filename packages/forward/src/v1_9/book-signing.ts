import { ProtocolVersion, Reader, readStack, step, Writer, writeStack, type Compound } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

const MAIN_HAND = Buffer.of(0)

/** A client of 1.8 made the signed book itself, pages of JSON and all. */
export const bookSigning = step(v1_8, v1_9, {
  watch: {
    clientbound: {
      custom_payload(packet) {
        if (packet.channel === 'MC|BOpen') packet.data = MAIN_HAND
      },
    },
    serverbound: {
      custom_payload(packet, { server }) {
        // A book and quill is written the same in every version that has this message.
        const draft = packet.channel === 'MC|BSign' ? readStack(new Reader(packet.data), server) : undefined
        if (draft?.type !== 'writable_book') return
        const { title, author } = (draft.components.custom_data ?? {}) as Compound
        const written_book_content = {
          title: { raw: typeof title === 'string' ? title : '' },
          author: typeof author === 'string' ? author : '',
          generation: 0,
          pages: draft.components.writable_book_content?.pages ?? [],
          resolved: false,
        }
        const writer = new Writer()
        writeStack(writer, { type: 'written_book', count: 1, components: { written_book_content } }, server)
        packet.data = writer.finish()
      },
    },
  },
})
