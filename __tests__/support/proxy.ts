import { createServer } from 'node:http'
import { type AddressInfo, connect } from 'node:net'
import { onTestFinished } from 'vitest'

/** A proxy that leads every tunnel to one port on loopback, whatever host it is asked for. */
export async function startProxy(port: number) {
  const tunnels: { to: string | undefined; credential: string | undefined }[] = []
  const server = createServer().on('connect', (request, client) => {
    tunnels.push({ to: request.url, credential: request.headers['proxy-authorization'] })
    const target = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
    client.pipe(target).pipe(client)
    for (const socket of [client, target]) socket.on('error', () => undefined)
  })
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close())
  return { address: `127.0.0.1:${(server.address() as AddressInfo).port}`, tunnels }
}
