/** Gives a sound one name, one kind of pitch and one list of categories in all versions. */
import { enumOf, holder, id, value } from '../schema/build'
import { define, rename, retype, retypeEach, type Correction } from '../schema/correct'

const soundName = value('soundName', 'string', 'string')
const PLAYED = ['clientbound.sound_effect', 'clientbound.named_sound_effect', 'clientbound.entity_sound_effect']

export const soundCorrections: Correction[] = [
  define('1.19.3..', 'ItemSoundHolder', holder('sound_event', 'ItemSoundEvent')),
  retype('1.19.3..1.20.3', 'clientbound.entity_sound_effect', (old) =>
    old.kind === 'struct'
      ? {
          ...old,
          fields: [{ name: 'sound', type: { kind: 'named', name: 'ItemSoundHolder' } }, ...old.fields.slice(2)],
        }
      : old,
  ),
  ...['clientbound.sound_effect', 'clientbound.entity_sound_effect'].flatMap((packet) => [
    rename('1.9..1.19.1', packet, { soundId: 'sound' }),
    retype('1.9..1.19.1', `${packet}.sound`, id('sound_event')),
  ]),
  retype('1.8..1.19.1', 'clientbound.named_sound_effect.soundName', soundName),
  retypeEach('1.13..', 'clientbound.stop_sound.sound', soundName),

  define(
    '1.9..1.19.1',
    'soundSource',
    enumOf('varint', 'master music record weather block hostile neutral player ambient voice'),
  ),
  ...PLAYED.map((packet) => retype('1.9..1.19.1', `${packet}.soundCategory`, 'soundSource')),
  ...PLAYED.slice(0, 2).map((packet) => retype('1.8..1.9.3', `${packet}.pitch`, value('bytePitch', 'number', 'u8'))),
]
