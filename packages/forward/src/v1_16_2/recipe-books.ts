import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_16_1, v1_16_2 } = ProtocolVersion

const BookData = { displayedRecipe: 0, settings: 1 } as const
const closed = (): { open: boolean; filter: boolean } => ({ open: false, filter: false })

/** The client now reports one book at a time, and an older server takes all four at once. */
export const recipeBooks = step(v1_16_1, v1_16_2, {
  state: () => ({ books: [closed(), closed(), closed(), closed()] }),
  clientbound: {
    unlock_recipes(packet, { state: { books } }) {
      books[0] = { open: packet.craftingBookOpen, filter: packet.filteringCraftable }
      books[1] = { open: packet.smeltingBookOpen, filter: packet.filteringSmeltable }
      const [, , blasting, smoking] = books
      return {
        ...packet,
        blastFurnaceOpen: blasting.open,
        filteringBlastFurnace: blasting.filter,
        smokerBookOpen: smoking.open,
        filteringSmoker: smoking.filter,
      }
    },
  },
  serverbound: {
    displayed_recipe: ({ recipeId }, { send }) =>
      send('crafting_book_data', { type: BookData.displayedRecipe, displayedRecipe: recipeId }),
    recipe_book({ bookId, bookOpen, filterActive }, { state: { books }, send }) {
      if (bookId < 0 || bookId >= books.length) return null
      books[bookId] = { open: bookOpen, filter: filterActive }
      const [crafting, smelting, blasting, smoking] = books
      return send('crafting_book_data', {
        type: BookData.settings,
        craftingBookOpen: crafting.open,
        craftingFilter: crafting.filter,
        smeltingBookOpen: smelting.open,
        smeltingFilter: smelting.filter,
        blastingBookOpen: blasting.open,
        blastingFilter: blasting.filter,
        smokingBookOpen: smoking.open,
        smokingFilter: smoking.filter,
      })
    },
  },
})
