// nodemailer ships no types. These cover what Stoa uses of it.
declare module 'nodemailer' {
  interface Mailbox {
    name: string
    address: string
  }

  export interface Message {
    messageId: string
    date: Date
    from: Mailbox
    to: Mailbox
    replyTo?: Mailbox
    subject: string
    text: string
    html: string
    headers: Record<string, string>
  }

  export function createTransport(options: {
    host: string
    port: number
    secure: boolean
    ignoreTLS: boolean
    requireTLS: boolean
    auth?: { user: string; pass: string }
    dnsTimeout: number
    connectionTimeout: number
    greetingTimeout: number
    socketTimeout: number
  }): { sendMail(message: Message): Promise<unknown>; close(): void }
}
