import { leadsTo, parseAddress } from './address'

test.each([
  ['game.test', 'game.test', null],
  ['Game.Test:25565', 'game.test', 25_565],
  ['bücher.test:1', 'xn--bcher-kva.test', 1],
  ['my_server:0', 'my_server', 0],
  ['127.0.0.1:65535', '127.0.0.1', 65_535],
  ['[::1]:25565', '::1', 25_565],
  ['[::1]', '::1', null],
  ['::1', '::1', null],
])('reads %s', (text, host, port) => expect(parseAddress(text)).toEqual({ host, port }))

test.each(['', ':1', 'a:', 'a:65536', 'a:-1', 'a:1e3', 'a:1:2', '[a]:1', '[::1', 'a b', 'a\0b', 'tcp://a', 'a..b'])(
  'refuses %j',
  (text) => expect(() => parseAddress(text)).toThrow(/^(is not|has no) /),
)

test.each([
  ['127.0.0.1', '127.0.0.1', true],
  ['127.0.0.2', '127.0.0.1', false],
  ['0.0.0.0', '127.0.0.1', true],
  ['::ffff:127.0.0.1', '127.0.0.1', true],
  ['::1', '127.0.0.1', false],
  ['0:0:0:0:0:0:0:1', '::1', true],
  ['127.0.0.2', '0.0.0.0', true],
  ['::1', '0.0.0.0', false],
  ['127.0.0.1', '::', true],
  ['203.0.113.9', '::', false],
])('whether %s leads to a listener on %s is %s', (host, bound, expected) => {
  expect(leadsTo({ host, port: 1 }, { host: bound, port: 1 })).toBe(expected)
  expect(leadsTo({ host, port: 2 }, { host: bound, port: 1 })).toBe(false)
})
