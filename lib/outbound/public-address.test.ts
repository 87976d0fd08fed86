import { expect, test } from 'vitest'
import { isPublicAddress } from './public-address'

const listed = (text) => text.trim().split(/\s+/)

test('addresses of the open internet are public, also right beside a private range', () => {
  const addresses = listed(
    '9.255.255.255 11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255 2a02:6f00::1 2001:200::1',
  )
  expect(addresses.filter((address) => !isPublicAddress(address))).toEqual([])
})

test('no other address is, in any of its forms', () => {
  const addresses = listed(`
    0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.0.9 169.254.1.1 172.16.0.1 172.31.255.255 192.0.0.8 192.168.1.1
    198.18.0.1 203.0.113.1 224.0.0.1 255.255.255.255
    :: ::1 ::127.0.0.1 ::ffff:127.0.0.1 ::ffff:a00:1 64:ff9b::a00:1 2002:a00:1:: 2001::1 2001:db8::1
    fc00::1 fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 localhost 127.1`)
  expect(addresses.filter(isPublicAddress)).toEqual([])
})
