import { constants, createPublicKey, publicEncrypt } from 'node:crypto'
import { CodecError, type Clientbound, type Serverbound } from '@viahost/minecraft'

type Request = Clientbound<'1.19', 'login.encryption_begin'>
type Answer = Serverbound<'1.19', 'login.encryption_begin'>

/**
 * A client of 1.19 to 1.19.2 signs the server's token with its chat key. A server that was not given that key wants
 * the token encrypted with its own, which is public, so we can do that in the client's place.
 */
export class Challenge {
  request: Request | null = null

  answerWithToken(answer: Answer): Answer & { verifyToken: Buffer } {
    return {
      ...answer,
      hasVerifyToken: true,
      verifyToken: answer.verifyToken ?? this.encryptedToken(),
      proof: undefined,
    }
  }

  private encryptedToken(): Buffer {
    if (!this.request) throw new CodecError('the server has not asked for encryption')
    const key = createPublicKey({ key: this.request.publicKey, format: 'der', type: 'spki' })
    return publicEncrypt({ key, padding: constants.RSA_PKCS1_PADDING }, this.request.verifyToken)
  }
}
