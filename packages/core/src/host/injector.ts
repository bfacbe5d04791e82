import { ViaCodecHandler, ViaDecodeHandler, ViaEncodeHandler } from '../connection/via-handlers'
import type { Version } from '../version'
import type { ViaManager } from './via-manager'

/** Hooks the host into software that makes its own connections. */
export interface ViaInjector {
  /** The last stage of a boot: connections may arrive from here on. */
  inject(manager: ViaManager): void | Promise<void>
  /** Also runs after an `inject` that threw. */
  uninject(manager: ViaManager): void | Promise<void>
  getEncoderName(): string
  getDecoderName(): string
  /** The versions that the server speaks by itself, where the injector can tell. */
  getServerProtocolVersions?(): readonly Version[]
}

/** For platforms that add the Via handlers to their pipelines themselves. */
export class NoopInjector implements ViaInjector {
  inject(_manager: ViaManager): void | Promise<void> {}

  uninject(_manager: ViaManager): void | Promise<void> {}

  getEncoderName(): string {
    return ViaEncodeHandler.NAME
  }

  getDecoderName(): string {
    return ViaDecodeHandler.NAME
  }
}

/** For platforms whose pipelines hold one `ViaCodecHandler`. */
export class CodecInjector extends NoopInjector {
  override getEncoderName(): string {
    return ViaCodecHandler.NAME
  }

  override getDecoderName(): string {
    return ViaCodecHandler.NAME
  }
}
