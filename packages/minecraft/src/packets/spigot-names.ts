import type { Direction } from '@viahost/core'
import type { State } from '../version-data'

/** Most of Spigot's class names are ours in another case. For the rest, our names: the first that a version has counts. */
const DIFFERENT: Record<string, string | undefined> = {
  LoginInCustomPayload: 'login_plugin_response',
  LoginInStart: 'login_start',
  LoginOutCustomPayload: 'login_plugin_request',
  LoginOutSetCompression: 'compress',
  PlayInAdvancements: 'advancement_tab',
  PlayInAutoRecipe: 'craft_recipe_request',
  PlayInBEdit: 'edit_book',
  PlayInBeacon: 'set_beacon_effect',
  // Since 1.9 split the packet, Spigot has this name and UseItem the other way round.
  PlayInBlockPlace: 'use_item block_place',
  PlayInBoatMove: 'steer_boat',
  PlayInChat: 'chat_message chat',
  PlayInDifficultyChange: 'set_difficulty',
  PlayInDifficultyLock: 'lock_difficulty',
  PlayInEntityNBTQuery: 'query_entity_nbt',
  PlayInItemName: 'name_item',
  PlayInJigsawGenerate: 'generate_structure',
  PlayInRecipeDisplayed: 'displayed_recipe crafting_book_data',
  PlayInRecipeSettings: 'recipe_book',
  PlayInResourcePackStatus: 'resource_pack_receive',
  PlayInSetCommandBlock: 'update_command_block',
  PlayInSetCommandMinecart: 'update_command_block_minecart',
  PlayInSetJigsaw: 'update_jigsaw_block',
  PlayInSteerVehicle: 'steer_vehicle player_input',
  PlayInStruct: 'update_structure_block',
  PlayInTeleportAccept: 'teleport_confirm',
  PlayInTileNBTQuery: 'query_block_nbt',
  PlayInTrSel: 'select_trade',
  PlayInUseItem: 'block_place',
  PlayOutAutoRecipe: 'craft_recipe_response',
  PlayOutBlockBreak: 'acknowledge_player_digging',
  PlayOutBoss: 'boss_bar',
  PlayOutCommands: 'declare_commands',
  PlayOutCustomSoundEffect: 'named_sound_effect',
  PlayOutEntitySound: 'entity_sound_effect',
  PlayOutLightUpdate: 'update_light',
  PlayOutLookAt: 'face_player',
  PlayOutMount: 'set_passengers',
  PlayOutNBTQuery: 'nbt_query_response',
  PlayOutNamedSoundEffect: 'sound_effect named_sound_effect',
  PlayOutOpenSignEditor: 'open_sign_entity',
  PlayOutOpenWindowHorse: 'open_horse_window',
  PlayOutOpenWindowMerchant: 'trade_list',
  PlayOutPlayerListHeaderFooter: 'playerlist_header',
  PlayOutRecipeUpdate: 'declare_recipes',
  PlayOutRecipes: 'unlock_recipes',
  PlayOutRelEntityMoveLook: 'entity_move_look',
  PlayOutScoreboardTeam: 'teams scoreboard_team',
  PlayOutServerDifficulty: 'difficulty',
  PlayOutStatistic: 'statistics',
  PlayOutUpdateAttributes: 'entity_update_attributes update_attributes',
  PlayOutViewCentre: 'update_view_position',
  PlayOutViewDistance: 'update_view_distance',
  PlayOutWindowData: 'craft_progress_bar',
  StatusInStart: 'ping_start',
  StatusOutPong: 'ping',
}

export interface SpigotName {
  readonly state: State
  readonly direction: Direction
  readonly names: readonly string[]
}

/** Reads a name such as `PacketPlayOutCamera`; null for any other form. */
export function readSpigotName(name: string): SpigotName | null {
  const [, state, way, rest] = /^Packet(Handshaking|Status|Login|Play)(In|Out)([A-Z]\w*)$/.exec(name) ?? []
  if (!state) return null
  return {
    state: state.toLowerCase() as State,
    direction: way === 'In' ? 'serverbound' : 'clientbound',
    names: DIFFERENT[state + way + rest]?.split(' ') ?? [rest.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()],
  }
}
