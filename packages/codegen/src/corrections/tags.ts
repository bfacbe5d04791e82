/** Gives tags their members by name, and one grouping in all versions. */
import { list, struct, value } from '../schema/build'
import { retype, type Correction } from '../schema/correct'

const group = list(struct({ tagName: 'string', entries: list('varint') }))

export const tagCorrections: Correction[] = [
  retype('1.17..', 'tags.entries', value('tagEntries', 'tagEntries', list('varint'), 'tagType')),
  retype('1.13..1.16.4', 'clientbound.tags', (_, is) => {
    const groups = struct({ block: group, item: group, fluid: group, entity_type: is('1.14..') && group })
    return struct({ tags: value('fixedTagGroups', 'tagGroups', groups) })
  }),
]
