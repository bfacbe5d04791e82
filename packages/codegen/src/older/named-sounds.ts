/** 1.8 knows its sounds by name alone, and 1.9 renamed them all. */
import type { Rename } from '../tables/renames'

/** On each line, the old and the new start of some names, then their ends: `old:now`, or one word where it stayed. */
const GROUPS = `
  ambient ambient cave.cave:cave
  ambient.weather weather rain
  ambient.weather entity.lightning_bolt thunder
  creeper entity.creeper primed
  dig block cloth:wool.place grass:grass.place gravel:gravel.place sand:sand.place snow:snow.place stone:stone.place
  dig block wood:wood.place glass:glass.break
  step block cloth:wool.step grass:grass.step gravel:gravel.step sand:sand.step snow:snow.step stone:stone.step
  step block wood:wood.step ladder:ladder.step
  fire block.fire fire:ambient
  fire item.flintandsteel ignite:use
  fireworks entity.firework_rocket blast blast_far largeBlast:large_blast largeBlast_far:large_blast_far launch twinkle twinkle_far
  game.player entity.player hurt die:death hurt.fall.big:big_fall hurt.fall.small:small_fall swim swim.splash:splash
  game.neutral entity.generic hurt die:death hurt.fall.big:big_fall hurt.fall.small:small_fall swim swim.splash:splash
  game.hostile entity.hostile hurt die:death hurt.fall.big:big_fall hurt.fall.small:small_fall swim swim.splash:splash
  game entity tnt.primed potion.smash:splash_potion.break
  gui.button ui.button press:click
  item.fireCharge item.firecharge use
  liquid block lava:lava.ambient lavapop:lava.pop water:water.ambient
  minecart entity.minecart base:riding inside
  mob.bat entity.bat idle:ambient hurt death loop takeoff
  mob.blaze entity.blaze breathe:ambient hit:hurt death
  mob.cat entity.cat meow:ambient hitt:hurt hiss purr purreow
  mob.chicken entity.chicken say:ambient hurt plop:egg step
  mob.cow entity.cow say:ambient hurt step
  mob.creeper entity.creeper say:hurt death
  mob.enderdragon entity.ender_dragon growl hit:hurt end:death wings:flap
  mob.endermen entity.enderman idle:ambient hit:hurt death portal:teleport scream stare
  mob.ghast entity.ghast moan:ambient scream:hurt death affectionate_scream:scream charge:warn fireball:shoot
  mob.guardian entity.guardian idle:ambient hit:hurt death land.idle:ambient_land land.hit:hurt_land land.death:death_land attack flop
  mob.guardian entity.elder_guardian elder.idle:ambient elder.hit:hurt elder.death:death curse
  mob.horse entity.horse idle:ambient hit:hurt death angry armor breathe gallop jump land leather:saddle soft:step wood:step_wood
  mob.horse.donkey entity.donkey idle:ambient hit:hurt death angry
  mob.horse.skeleton entity.skeleton_horse idle:ambient hit:hurt death
  mob.horse.zombie entity.zombie_horse idle:ambient hit:hurt death
  mob.irongolem entity.iron_golem hit:hurt death throw:attack walk:step
  mob.magmacube entity.magma_cube big:squish small:squish_small jump
  mob.pig entity.pig say:ambient death step
  mob.rabbit entity.rabbit idle:ambient hurt death hop:jump
  mob.sheep entity.sheep say:ambient shear step
  mob.silverfish entity.silverfish say:ambient hit:hurt kill:death step
  mob.skeleton entity.skeleton say:ambient hurt death step
  mob.slime entity.slime big:squish small:squish_small attack
  mob.spider entity.spider say:ambient death step
  mob.villager entity.villager idle:ambient hit:hurt death haggle:trade no yes
  mob.wither entity.wither idle:ambient hurt death shoot spawn
  mob.wolf entity.wolf bark:ambient hurt death growl howl panting:pant shake step whine
  mob.zombie entity.zombie say:ambient hurt death step infect metal:attack_iron_door wood:attack_wooden_door woodbreak:break_wooden_door
  mob.zombie entity.zombie_villager remedy:cure unfect:converted
  mob.zombiepig entity.zombified_piglin zpig:ambient zpighurt:hurt zpigdeath:death zpigangry:angry
  music music menu game game.creative:creative game.end:end game.end.dragon:dragon game.end.credits:credits game.nether:nether.nether_wastes
  note block.note_block bassattack:bass bass:soft_bass bd:basedrum harp hat pling snare
  portal block.portal portal:ambient travel trigger
  random block anvil_break:anvil.destroy anvil_land:anvil.land anvil_use:anvil.use chestopen:chest.open chestclosed:chest.close
  random block click:lever.click wood_click:wooden_button.click_on door_open:wooden_door.open door_close:wooden_door.close fizz:fire.extinguish
  random entity bow:arrow.shoot bowhit:arrow.hit successful_hit:arrow.hit_player break:item.break pop:item.pickup
  random entity burp:player.burp levelup:player.levelup orb:experience_orb.pickup splash:fishing_bobber.splash
  random entity.generic drink eat explode
  records music_disc 11 13 blocks cat chirp far mall mellohi stal strad wait ward
  tile.piston block.piston in:contract out:extend`

const PAIRS = GROUPS.trim()
  .split('\n')
  .flatMap((line) => {
    const [oldStart, newStart, ...ends] = line.trim().split(' ')
    return ends.map((end) => {
      const [old, now = old] = end.split(':')
      return [`${oldStart}.${old}`, `${newStart}.${now}`]
    })
  })

export const NAMED_SOUNDS: string[] = PAIRS.map(([old]) => old)

export const namedSoundRenames: Rename[] = PAIRS.map(([old, now]) => ['sound_event', '1.8', old, now])
