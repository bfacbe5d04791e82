import { Session } from './test-support'

function bundleOf(count) {
  const session = new Session('1.21').toClient('bundle_delimiter')
  for (let sent = 0; sent < count; sent++) session.server.send('camera', { cameraId: 1 })
  return session
}

test('rule 45: a bundle is closed, holds 4,096 packets at most, and no change of state', () => {
  expect(bundleOf(4096).toClient('bundle_delimiter').objections).toBe('')
  expect(bundleOf(4097).toClient('bundle_delimiter').objections).toMatch('rule 45: a bundle has over')
  expect(bundleOf(1).objections).toMatch('rule 45: a bundle of 1 packets was never closed')
  expect(bundleOf(1).toClient('start_configuration').objections).toMatch('rule 45: a change of state')
})
