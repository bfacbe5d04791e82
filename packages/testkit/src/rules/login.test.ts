import { packetCodec } from '../schema/codec'
import { ScriptedServer } from '../scripted/server'
import { Session, SOME_UUID, without } from './test-support'

test('rule 4: a keep-alive comes back once, unchanged and in time', () => {
  let time = 0
  const pinged = () =>
    new Session('1.21', { now: () => time }, { ignore: ['keep_alive'] }).toClient('keep_alive', {
      keepAliveId: 2n ** 40n,
    })
  const answered = pinged().toServer('keep_alive', { keepAliveId: 2n ** 40n })
  expect(answered.objections).toBe('')
  expect(answered.toServer('keep_alive', { keepAliveId: 2n ** 40n }).objections).toMatch(/rule 4: .*awaits none/)
  expect(pinged().toServer('keep_alive', { keepAliveId: 0n }).objections).toMatch('rule 4')
  const silent = pinged()
  time += 15_000
  expect(silent.objections).toBe('')
  time++
  expect(silent.objections).toMatch(/rule 4: .*unanswered/)
})

test('rules 5 and 7: play waits for the end of configuration, which the client must confirm', () => {
  const session = new Session('1.21', {}, { ignore: ['finish_configuration'] })
  expect(session.objections).toMatch(/rule 5: the join stalled[^]*rule 7: finish_configuration never came/)
  expect(session.say('early').objections).toMatch('rule 5: play traffic before')
  expect(new Session('1.21').toServer('configuration_acknowledged').objections).toMatch(
    'rule 5: the server did not ask',
  )
})

test('rule 6: a 1.20 server takes no play packets during login, and wants settings after each join', () => {
  const early = new Session('1.20', { ignore: ['login_start'] })
  early.client.sendRaw(packetCodec('1.20').encode('play', 'toServer', 'pong', { id: 1 }))
  expect(early.objections).toMatch('rule 6')
  expect(new Session('1.20', {}, { ignore: ['login'] }).objections).toMatch('rule 6: no settings')
})

test('rule 7: a resource pack offered during configuration gets a final answer', () => {
  const offered = (ignore) =>
    new Session('1.21', without('finish_configuration'), { ignore }).toClient('add_resource_pack', { uuid: SOME_UUID })
  expect(offered([]).objections).not.toMatch('rule 7')
  expect(
    offered(['add_resource_pack']).toServer('resource_pack_receive', { uuid: SOME_UUID, result: 3 }).objections,
  ).toMatch('rule 7')
})

test.each([[[1, 97, 0]], [[2, 97]], [[]]])('rule 8: a brand of %j is not one string', (bytes) => {
  const brand = { channel: 'minecraft:brand', data: Buffer.from(bytes) }
  expect(new Session('1.21').toClient('custom_payload', brand).objections).toMatch('rule 8')
  expect(new Session('1.20').toClient('custom_payload', brand).objections).toBe('')
})

test('rule 10: the world comes after the join packet', () => {
  expect(new Session('1.21', without('login')).objections).toMatch('rule 10: there is no level')
})

test('a kick is reported with its reason', () => {
  expect(new Session('1.20').toClient('kick_disconnect', { reason: '"Bye"' }).objections).toMatch(/^rule kick: .*Bye/)
})

test('a server checks the handshake, the name and the time that login takes', () => {
  const objections = (protocolVersion, serverHost, username, delay = 0) => {
    let time = 0
    const server = new ScriptedServer('1.20', { now: () => time, ignore: ['login_start'] })
    const codec = packetCodec('1.20')
    server.receive(
      codec.encode('handshaking', 'toServer', 'set_protocol', {
        protocolVersion,
        serverHost,
        serverPort: 1,
        nextState: 2,
      }),
    )
    time += delay
    server.receive(codec.encode('login', 'toServer', 'login_start', { username }))
    return server.judge.violations.map(({ message }) => message).join()
  }
  expect(objections(763, 'a'.repeat(255), 'a'.repeat(16), 30_000)).toBe('')
  expect(objections(764, 'a', 'a')).toMatch('the handshake is for 764')
  expect(objections(763, 'a'.repeat(256), 'a')).toMatch('rule limit: serverHost')
  expect(objections(763, 'a', 'a'.repeat(17))).toMatch('rule limit: username')
  expect(objections(763, 'a', 'a b')).toMatch('invalid characters')
  expect(objections(763, 'a', 'a', 30_001)).toMatch('logging in took over')
})
