import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import packet from 'dns-packet'

const [SERVER_FAILURE, NO_SUCH_NAME] = [2, 3]

/** Follows aliases, as the resolver of an internet provider does. */
function answer(zone, { name, type }) {
  const records = zone[name.toLowerCase()]
  if (!records) return { code: NO_SUCH_NAME, answers: [] }
  if (records === 'failing') return { code: SERVER_FAILURE, answers: [] }
  if (!records.CNAME) return { code: 0, answers: (records[type] ?? []).map((data) => ({ name, type, data })) }

  const rest = type === 'CNAME' ? { code: 0, answers: [] } : answer(zone, { name: records.CNAME, type })
  return { code: rest.code, answers: [{ name, type: 'CNAME', data: records.CNAME }, ...rest.answers] }
}

/**
 * A DNS server on loopback that asks nobody else. For each question `readZone` gives the names that exist:
 * `{ 'a.test': { A: ['192.0.2.1'], TXT: ['text'] }, 'b.test': { CNAME: 'a.test' }, 'c.test': 'failing', 'd.test': 'silent' }`.
 */
export async function startDnsServer(readZone) {
  const socket = createSocket('udp4')
  socket.on('message', async (message, peer) => {
    const { id, questions } = packet.decode(message)
    const [question] = questions
    const zone = await readZone(question)
    if (zone[question.name.toLowerCase()] === 'silent') return
    const { code, answers } = answer(zone, question)
    const flags = packet.RECURSION_DESIRED | packet.RECURSION_AVAILABLE | code
    socket.send(packet.encode({ type: 'response', id, flags, questions, answers }), peer.port, peer.address)
  })
  await once(socket.bind(0, '127.0.0.1'), 'listening')
  return { address: `127.0.0.1:${socket.address().port}`, close: () => once(socket.close(), 'close') }
}
