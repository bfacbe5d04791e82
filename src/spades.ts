// Ace of Spades. Named one by one, since each has to keep working in every later release.
export {
  ChatType,
  DisconnectReason,
  Extension,
  onSpadesPacket,
  spades,
  SpadesCodecError,
  SpadesVersion,
} from '@viahost/spades'
export type {
  ChatPart,
  ClassicChat,
  Color,
  Delivery,
  FormattedChat,
  GameMode,
  PlainChat,
  PlayerChat,
  SpadesBackend,
  SpadesPacket,
  SpadesPacketEvent,
  SpadesPackets,
  SpadesPlayer,
  SpadesVersionName,
  Vector,
} from '@viahost/spades'
