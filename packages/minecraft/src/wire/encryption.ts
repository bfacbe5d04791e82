import { createCipheriv, createDecipheriv, type Cipher, type Decipher } from 'node:crypto'
import type { Handler, HandlerContext } from '@viahost/core'
import { CodecError } from '../codec/errors'

const SECRET_BYTES = 16

/** Sits in front of the frames. The shared secret is both the key and the initial vector. */
export class EncryptionHandler implements Handler {
  static readonly NAME = 'encryption'

  private readonly cipher: Cipher
  private readonly decipher: Decipher

  constructor(secret: Buffer) {
    if (secret.length !== SECRET_BYTES) {
      throw new CodecError(`The shared secret has ${secret.length} bytes instead of ${SECRET_BYTES}`)
    }
    this.cipher = createCipheriv('aes-128-cfb8', secret, secret)
    this.decipher = createDecipheriv('aes-128-cfb8', secret, secret)
  }

  inbound(bytes: Buffer, context: HandlerContext): void {
    context.fireInbound(this.decipher.update(bytes))
  }

  outbound(bytes: Buffer, context: HandlerContext): void {
    context.write(this.cipher.update(bytes))
  }
}
