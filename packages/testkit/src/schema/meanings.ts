import { words } from '../game/names'
import { V, within } from '../game/versions'
import { ordinal, upTo, usually, type Meaning } from './meaning'
import { olderMeanings } from './older-meanings'

/**
 * A path is a packet (C. to the client, S. to the server) or a named type, and then field and case names.
 * Arrays, options, numbered cases and the cases of a nameless switch add nothing to it.
 * `component`, `data` and `particle` stand for the bodies of item components, entity data and particles.
 */
type Row = readonly [meaning: Meaning, paths: string]

const ids = (protocol: number): Row[] => [
  [
    { registry: 'block_state' },
    `C.block_change.type data.{block_state,optional_block_state} particle.blockState
     particle.{block,block_marker,falling_dust,dust_pillar,block_crumble}`,
  ],
  [{ registry: 'block_state', shift: 12 }, 'C.multi_block_change.records'],
  [{ registry: 'block' }, 'C.block_action.blockId ItemBlockPredicate.blockSet component.tool.rules.blocks'],
  [
    { registry: 'item' },
    `{slot,Slot,UntrustedSlot,HashedSlot,ItemStackTemplate}.itemId C.trade_list.trades.{inputItem1,inputItem2}.itemId
     C.set_cooldown.itemID ArmorTrimMaterial.ingredientId ArmorTrimPattern.templateItemId SlotDisplay.data.item
     component.pot_decorations.decorations component.repairable.items C.declare_recipes.recipes.items
     C.declare_recipes.stoneCutterRecipes.input C.recipe_book_add.entries.recipe.craftingRequirements`,
  ],
  [
    { registry: 'entity_type' },
    'C.spawn_entity.type component.equippable.allowedEntities component.{entity_data,bees.bees}.type',
  ],
  [{ registry: 'particle_type' }, '{particle,Particle,C.world_particles}.particleId'],
  [{ registry: 'sound_event' }, 'ItemSoundHolder'],
  [{ registry: 'menu' }, 'C.open_window.inventoryType'],
  [
    // Older clients skip a block entity that they do not know.
    protocol >= V.v1_20_5 ? { registry: 'block_entity_type', rule: 37 } : usually(40),
    'chunkBlockEntity.type C.tile_entity_data.action component.block_entity_data.type',
  ],
  [{ registry: 'attribute' }, 'component.attribute_modifiers.{attributes.typeId,typeId}'],
  [
    { registry: 'mob_effect' },
    `C.{entity_effect,remove_entity_effect}.effectId S.set_beacon_effect.{primary_effect,secondary_effect}
     ItemPotionEffect.id component.suspicious_stew_effects.effects.effect ItemConsumeEffect.effects`,
  ],
  [{ registry: 'potion' }, 'component.potion_contents.potionId'],
  [{ registry: 'enchantment' }, 'component.{enchantments,stored_enchantments}.enchantments.id'],
  [{ registry: 'stat_type' }, 'C.statistics.entries.categoryId'],
  [{ registry: 'map_decoration_type' }, 'C.map.icons.type'],
  [{ registry: 'villager_type' }, 'data.villager_data.villagerType component.villager/variant'],
  [{ registry: 'villager_profession' }, 'data.villager_data.villagerProfession'],
  [{ registry: 'trim_material' }, 'component.{trim.material,provides_trim_material,provides_trim_material.material}'],
  [{ registry: 'trim_pattern' }, 'component.trim.pattern SlotDisplay.data.smithing_trim.pattern'],
  [{ registry: 'banner_pattern' }, 'BannerPatternLayer.pattern component.provides_banner_patterns'],
  [{ registry: 'instrument' }, 'component.{instrument,instrument.data}'],
  [{ registry: 'jukebox_song' }, 'component.{jukebox_playable,jukebox_playable.song}'],
  [{ registry: 'worldgen/biome' }, 'EntityMetadataWolfVariant.biome'],
  [{ registry: 'chat_type' }, 'C.{player_chat,profileless_chat}.type'],
  [{ registry: 'dialog' }, 'C.show_dialog.dialog'],
  [{ registry: 'world_clock' }, 'C.update_time.clockUpdates.id'],
  [
    { registry: 'damage_type' },
    `C.damage_event.sourceTypeId component.{damage_type,damage_type.damageType,damage_resistant}
     component.blocks_attacks.{damageReductions.type,bypassedBy}`,
  ],
  [{ tagOf: 'damage_type' }, 'component.{damage_resistant,blocks_attacks.bypassedBy}'],
  [{ tagOf: 'banner_pattern' }, 'component.provides_banner_patterns'],
  [{ tagOf: 'item' }, 'SlotDisplay.data.tag'],
  ...words('cat cow wolf frog pig chicken zombie_nautilus painting').map((mob): Row => [
    { registry: `${mob}_variant` },
    `data.${mob}_variant component.${mob}/variant`,
  ]),
  [{ registry: 'chicken_variant' }, 'component.chicken/variant.variant'],
  [{ registry: 'zombie_nautilus_variant' }, 'component.zombie_nautilus/variant.variant'],
  ...words('cat cow wolf pig chicken').map((mob): Row => [
    { registry: `${mob}_sound_variant` },
    `data.${mob}_sound_variant component.${mob}/sound_variant`,
  ]),
]

const TEXTS_AND_NAMES: Row[] = [
  [
    { text: true },
    `C.{disconnect,kick_disconnect}.reason C.boss_bar.title C.tab_complete.matches.tooltip C.map.icons.displayName
     C.profileless_chat.{message,name,target} C.player_chat.{unsignedChatContent,networkName,networkTargetName}
     C.open_window.windowTitle C.death_combat_event.message C.player_info.data.displayName C.server_data.motd
     C.{resource_pack_send,add_resource_pack}.promptMessage C.{action_bar,set_title_text,set_title_subtitle}.text
     C.scoreboard_objective.displayText C.scoreboard_score.display_name C.teams.{name,prefix,suffix}
     C.system_chat.content C.playerlist_header.{header,footer} C.server_links.links.unknownType
     C.advancements.advancementMapping.value.displayData.{title,description} C.test_instance_block_status.status
     S.test_instance_block_action.data.errorMessage
     data.{component,optional_component} component.{custom_name,item_name,lore}
     component.attribute_modifiers.display.component.override ItemWrittenBookPage.{content,filteredContent}
     {ArmorTrimMaterial,ArmorTrimPattern,InstrumentData,JukeboxSongData}.description
     EntityMetadataPaintingVariant.{title,author}`,
  ],
  [{ identifier: true, rule: 9 }, '{C,S}.custom_payload.channel C.login_plugin_request.channel'],
  [
    { identifier: true },
    `C.{login,respawn}.{worldName,death.dimensionName} C.login.worldNames SpawnInfo.{name,death.dimensionName}
     GlobalPos.dimensionName data.optional_global_pos.dimensionName ItemSoundEvent.soundName C.stop_sound.sound
     C.entity_sound_effect.soundEvent.resource C.feature_flags.features C.tags.tags.tagType tags.tagName
     C.registry_data.{id,entries.key} {C.cookie_request.cookie,C.store_cookie.key,S.cookie_response.key}
     C.declare_recipes.recipes.{recipeId,name} C.unlock_recipes.{recipes1,recipes2} C.set_cooldown.cooldownGroup
     {C.craft_recipe_response,S.craft_recipe_request}.recipe S.displayed_recipe.recipeId S.advancement_tab.tabId
     C.select_advancement_tab.id C.advancements.{identifiers,progressMapping.key,advancementMapping.key}
     C.advancements.advancementMapping.value.{parentId,displayData.backgroundTexture} S.custom_click_action.id
     C.entity_update_attributes.properties.{name,modifiers.uuid} S.update_jigsaw_block.{name,target,pool}
     component.{item_model,tooltip_style,note_block_sound,use_cooldown.cooldownGroup,equippable.model}
     component.{equippable.cameraOverlay,lodestone_tracker.globalPosition.dimension}
     {ArmorTrimPattern,BannerPattern,EntityMetadataPaintingVariant}.assetId PlayerSkinPatch.{body,cape,elytra}
     EntityMetadataWolfVariant.{wildTexture,tameTexture,angryTexture} C.tracked_waypoint.waypoint.icon.style`,
  ],
  [{ tagType: 'list' }, 'component.recipes'],
  // A style or a text, by the number format; the scoreboard rules tell them apart.
  [{ tagType: 'any' }, 'C.{scoreboard_objective,scoreboard_score}.styling S.custom_click_action.nbt'],
]

const limits = (protocol: number): Row[] => [
  [{ maxLength: 255 }, 'S.set_protocol.serverHost'],
  [
    { maxLength: 16 },
    `{S.login_start,C.success}.username component.profile.name S.chat_command{,_signed}.argumentSignatures.argumentName
     {game_profile,game_profile_name_prop,GameProfile,PartialResolvableProfile}.name`,
  ],
  [{ maxLength: 16, rule: 58 }, 'S.settings.locale'],
  [{ maxLength: 256, rule: 58 }, 'S.chat_message.message C.player_chat.plainMessage'],
  [protocol < V.v1_20_5 ? { maxLength: 256, rule: 58 } : {}, 'S.chat_command.command'],
  [{ maxLength: 384, rule: 58 }, 'S.update_sign.text{1,2,3,4}'],
  [{ maxLength: 32_500 }, 'S.tab_complete.text'],
  [{ maxLength: 40 }, 'C.{resource_pack_send,add_resource_pack}.hash'],
  [{ maxLength: 32_767 }, 'S.custom_payload.data'],
  [{ maxLength: 1 << 20 }, 'C.{custom_payload,login_plugin_request}.data S.login_plugin_response.data'],
  [{ maxLength: 2 << 20 }, 'C.map_chunk.chunkData C.chunk_biomes.biomes.data'],
  [{ maxLength: 5120 }, '{C.store_cookie,S.cookie_response}.value'],
  [{ maxCount: 64 }, 'S.select_known_packs.packs'],
  [{ maxCount: 8 }, 'S.chat_command{,_signed}.argumentSignatures'],
  [{ maxCount: 20, rule: 60 }, 'previousMessages'],
  [{ maxCount: 128, rule: 56 }, 'S.window_click.changedSlots'],
  [{ maxCount: 256, rule: 57 }, 'component.{lore,container.contents,fireworks.explosions}'],
  [{ maxCount: 4, rule: 57 }, 'component.pot_decorations.decorations'],
  [{ maxCount: 100, rule: 57 }, 'component.writable_book_content.pages'],
  [{ maxLength: 1024, rule: 57 }, 'ItemBookPage.{content,filteredContent}'],
  [{ maxLength: 32, rule: 57 }, 'component.written_book_content.{rawTitle,filteredTitle}'],
  [protocol < V.v1_21_2 ? { maxCount: 200, maxLength: 8192 } : { maxCount: 100, maxLength: 1024 }, 'S.edit_book.pages'],
  [{ maxLength: protocol < V.v1_21_2 ? 128 : 32 }, 'S.edit_book.title'],
]

const values = (protocol: number): Row[] => [
  [
    protocol < V.v1_20_5 ? {} : { filled: true },
    `component.{use_remainder,food.usingConvertsTo,charged_projectiles.projectiles,bundle_contents.contents}
     particle.item SlotDisplay.data.item_stack C.trade_list.trades.outputItem ingredient
     C.advancements.advancementMapping.value.displayData.icon minecraft_smelting_format.result
     C.declare_recipes.recipes.data.minecraft:{crafting_shaped,crafting_shapeless,stonecutting,smithing_transform}.result`,
  ],
  [protocol >= V.v1_21 ? { identifier: true } : {}, 'component.attribute_modifiers.{attributes.name,name}'],
  [protocol < V.v1_21_2 ? { tagType: 'string' } : {}, 'component.lock'],
  [protocol >= V.v1_21_6 ? { rule: 51 } : {}, 'S.entity_action.actionId'],
  [
    ordinal(1),
    `S.{arm_animation,block_place,use_item,use_entity}.hand C.open_book.hand S.settings.mainHand S.advancement_tab.action
     C.face_player.{feet_eyes,entity_feet_eyes} C.scoreboard_objective.type C.scoreboard_score.action`,
  ],
  [
    ordinal(2),
    `S.settings.chatFlags S.use_entity.mouse S.update_command_block.mode S.update_structure_block.mirror
     C.{chat_suggestions,unlock_recipes}.action C.player_chat.filterType
     C.{scoreboard_objective,scoreboard_score}.number_format
     C.advancements.advancementMapping.value.displayData.frameType minecraft_smelting_format.category`,
  ],
  [
    ordinal(3),
    `S.recipe_book.bookId S.update_structure_block.{action,mode,rotation} minecraft_simple_recipe_format.category
     C.declare_recipes.recipes.data.minecraft:{crafting_shaped,crafting_shapeless}.category
     component.written_book_content.generation`,
  ],
  [ordinal(0), '{C.debug_sample,S.debug_sample_subscription}.type'],
  [ordinal(4), 'C.boss_bar.dividers'],
  [ordinal(5), 'C.boss_bar.action S.block_place.direction'],
  [ordinal(6), 'C.boss_bar.color S.window_click.mode'],
  [ordinal(21), 'C.teams.formatting'],
  [ordinal(255), 'component.{enchantments,stored_enchantments}.enchantments.level'],
  [ordinal(protocol < V.v1_21_11 ? 6 : 7), 'S.block_dig.status'],
  [ordinal(protocol < V.v1_20_3 ? 3 : 7), 'S.resource_pack_receive.result'],
  [ordinal(protocol < V.v1_21_6 ? 9 : 10), 'C.stop_sound.source'],
  [ordinal(protocol < V.v1_20_5 ? 5 : protocol < V.v1_21_5 ? 6 : 7), 'C.entity_equipment.equipments.slot'],
  [protocol < V.v1_20_5 ? ordinal(3) : usually(3), 'C.explosion.block_interaction_type'],
  [protocol < V.v1_20_5 ? ordinal(protocol < V.v1_20_3 ? 14 : 17) : usually(17), 'data.pose'],
  [protocol < V.v1_20_5 ? ordinal(5) : usually(5), 'data.direction'],
  [{ oneOf: protocol < V.v1_20_5 ? [1, 2] : [1, 2, 3] }, 'S.set_protocol.nextState'],
  [{ oneOf: ['minecraft:block', 'minecraft:entity'] }, 'particle.positionType'],
  [
    { lenient: true },
    `C.difficulty.difficulty S.set_difficulty.newDifficulty C.game_state_change.reason SpawnInfo.gamemode DyeColor
     S.change_gamemode.mode C.teams.{mode,nameTagVisibility,collisionRule} C.map_chunk.heightmaps.type ServerLinkType
     ItemFireworkExplosion.shape data.humanoid_arm component.{rarity,consumable.animation,equippable.slot}
     component.attribute_modifiers.{attributes.,}{operation,slot} component.attribute_modifiers.display.type
     component.swing_animation.type`,
  ],
]

/** These only guide the sampler. */
const usualValues = (protocol: number): Row[] => [
  [
    usually(1),
    `component.{map_post_processing,fox/variant,mooshroom/variant} C.map.scale C.block_action.{byte1,byte2}
     ArmorTrimMaterial.overrideArmorAssets.key DataComponentMatchers.partialMatchers.type
     C.scoreboard_display_objective.position`,
  ],
  [
    usually(2),
    `C.entity_update_attributes.properties.modifiers.operation component.salmon/size C.scoreboard_objective.action
     component.tropical_fish/pattern S.set_test_block.mode S.test_instance_block_action.{action,data.rotation,data.status}`,
  ],
  [
    usually(3),
    `C.{login.{gameMode,previousGameMode},respawn.{gamemode,previousGamemode,copyMetadata}} SpawnInfo.previousGamemode
     C.player_info.data.gamemode C.stop_sound.flags C.teams.friendlyFire C.entity_effect.{flags,hideParticles}
     data.{sniffer_state,armadillo_state,copper_golem_state,weathering_copper_golem_state} data.villager_data.level
     component.{parrot/variant,rabbit/variant,horse/variant,llama/variant,axolotl/variant,ominous_bottle_amplifier}
     S.steer_vehicle.jump C.game_state_change.gameMode`,
  ],
  [usually(4), 'C.teams.mode'],
  [usually(5), 'S.block_dig.face'],
  [usually(7), 'C.boss_bar.flags S.{update_command_block,update_structure_block}.flags'],
  [usually(8), 'C.held_item_slot.slot S.held_item_slot.slotId C.set_slot.slot C.set_player_inventory.slotId'],
  [
    usually(15),
    `BannerPatternLayer.colorId C.map.icons.direction C.abilities.flags C.position.flags
     component.{base_color,wolf/collar,cat/collar,sheep/color,shulker/color,tropical_fish/{base,pattern}_color}`,
  ],
  [usually(50), 'component.tooltip_display.hiddenComponents C.statistics.entries.statisticId'],
  [{ usual: [0, 1] }, 'C.player_info.data.listed S.edit_book.hand C.entity_sound_effect.soundId'],
  [{ usual: [0, 2, 3, 4, 5] }, 'C.animation.animation'],
  [{ usual: [2, 3, 4, 5] }, 'C.spawn_entity.objectData'],
  [{ usual: [1001, 2001, 2005] }, 'C.world_event.effectId'],
  [{ usual: [1, 16, 99] }, 'component.max_stack_size'],
  [{ usual: [1, 2, 4] }, 'EntityMetadataPaintingVariant.{width,height}'],
  [{ usual: [0] }, 'SpawnInfo.dimension previousMessages.id'],
  [{ usual: [protocol] }, 'S.set_protocol.protocolVersion'],
  [{ usual: ['minecraft:overworld'] }, 'C.login.worldType C.respawn.dimension'],
  [{ usual: ['minecraft:vanilla'] }, 'C.feature_flags.features'],
  [{ usual: ['en_us', 'de_de'] }, 'S.settings.locale'],
  [{ usual: ['minecraft:generic.armor', 'minecraft:generic.luck'] }, 'C.entity_update_attributes.properties.name'],
  [{ usual: ['always', 'never', ...upTo(3)] }, 'C.teams.{nameTagVisibility,collisionRule}'],
  [{ usual: ['rollable', 'aligned'] }, 'S.update_jigsaw_block.jointType'],
]

function expandBraces(pattern: string): string[] {
  const innermost = /\{([^{}]*)\}/.exec(pattern)
  if (!innermost) return [pattern]
  return innermost[1].split(',').flatMap((part) => expandBraces(pattern.replace(innermost[0], part)))
}

export function meaningsByPath(protocol: number): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>()
  const rows = [
    ...ids(protocol),
    ...TEXTS_AND_NAMES,
    ...limits(protocol),
    ...values(protocol),
    ...usualValues(protocol),
  ]
  for (const [meaning, patterns] of rows) {
    for (const path of words(patterns).flatMap(expandBraces)) meanings.set(path, { ...meanings.get(path), ...meaning })
  }
  for (const [span, meaning, patterns] of olderMeanings(protocol)) {
    if (within(protocol, span)) for (const path of words(patterns).flatMap(expandBraces)) meanings.set(path, meaning)
  }
  return meanings
}
