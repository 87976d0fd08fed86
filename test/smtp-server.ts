import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'

const fromQuotedPrintable = (encoded) =>
  decodeURIComponent(
    encoded
      .replaceAll('=\r\n', '')
      .replaceAll('%', '%25')
      .replace(/=([\dA-F]{2})/g, '%$1'),
  )

function headersAndBody(raw) {
  const end = raw.indexOf('\r\n\r\n')
  const lines = raw
    .slice(0, end)
    .trim()
    .replace(/\r\n\s+/g, ' ')
    .split('\r\n')
  const headers = Object.fromEntries(
    lines.map((line) => line.split(/: (.*)/)).map(([name, value]) => [name.toLowerCase(), value]),
  )
  return { headers, body: raw.slice(end + 4) }
}

/** Enough of MIME for a text part and an HTML part. */
function parse(raw) {
  const { headers, body } = headersAndBody(raw)
  const [, boundary] = /boundary="(.+)"/.exec(headers['content-type'])
  const [text, html] = body
    .split(`--${boundary}`)
    .slice(1, -1)
    .map(headersAndBody)
    .map((part) =>
      part.headers['content-transfer-encoding'] === 'quoted-printable'
        ? fromQuotedPrintable(part.body)
        : part.body,
    )
  return { headers, text, html }
}

/** A real SMTP server on the loopback address. While `answer` returns `[code, text]`, it refuses mail with that. */
export async function startSmtpServer({ user = 'stoa', password = 'p@ss:word/1' } = {}) {
  let server: SMTPServer
  const smtp = {
    port: 0,
    url: '',
    received: [],
    answer: async (_mail) => undefined,
    /** After `stop`, it comes back on the same port. */
    async start() {
      server = new SMTPServer({
        allowInsecureAuth: true,
        disableReverseLookup: true,
        disabledCommands: ['STARTTLS'],
        closeTimeout: 100,
        onAuth: (given, _session, done) =>
          given.username === user && given.password === password
            ? done(null, { user })
            : done(new Error('Wrong password')),
        async onData(stream, { envelope }, done) {
          const mail = { to: envelope.rcptTo.map(({ address }) => address), ...parse(await text(stream)) }
          const refusal = await smtp.answer(mail)
          if (refusal) return done(Object.assign(new Error(refusal[1]), { responseCode: refusal[0] }))
          smtp.received.push(mail)
          done()
        },
      })
      await once(server.listen(smtp.port, '127.0.0.1'), 'listening')
      smtp.port = server.server.address().port
      smtp.url = `smtp://${user}:${encodeURIComponent(password)}@127.0.0.1:${smtp.port}`
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  }
  await smtp.start()
  return smtp
}
