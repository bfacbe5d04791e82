import { ProtocolVersion, step, type Clientbound, type Leg } from '@viahost/minecraft'
import { NO_SLOT, openMenu, SlotGap } from '../shared/window-clicks'

const { v1_19_4, v1_20 } = ProtocolVersion

type Recipe = Clientbound<'1.20', 'declare_recipes'>['recipes'][number]

const TEMPLATE_SLOT = new SlotGap(0, 1)

const isOldTable = ({ windowId }: { windowId: number }, server: Leg): boolean =>
  openMenu(windowId, server) === 'legacy_smithing'

/** The old smithing table is shown as the new one, with recipes that want the template's slot empty. */
export const smithing = step(v1_19_4, v1_20, {
  standIns: { menu: { legacy_smithing: 'smithing' } },
  clientbound: {
    declare_recipes: ({ recipes }) => ({
      recipes: recipes.map(
        (recipe) =>
          (recipe.type === 'minecraft:smithing'
            ? { ...recipe, type: 'minecraft:smithing_transform', data: { ...recipe.data, template: [] } }
            : recipe) as Recipe,
      ),
    }),
    window_items: (packet, { server }) =>
      isOldTable(packet, server) ? { ...packet, items: TEMPLATE_SLOT.contents(packet.items) } : packet,
    set_slot: (packet, { server }) =>
      isOldTable(packet, server) ? { ...packet, slot: TEMPLATE_SLOT.toClient(packet.slot) ?? packet.slot } : packet,
  },
  serverbound: {
    window_click(click, { server }) {
      if (!isOldTable(click, server)) return click
      const slot = TEMPLATE_SLOT.toServer(click.slot) ?? NO_SLOT
      return { ...click, slot, changedSlots: TEMPLATE_SLOT.changes(click.changedSlots) }
    },
  },
})
