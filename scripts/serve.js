/** Serves the demo with the built files. PORT picks the port. */
import { createServer } from 'node:http';
import sirv from 'sirv';

const files = sirv('.', { dev: true });
const server = createServer((request, response) => {
  if (request.url === '/') response.writeHead(302, { location: '/demo/' }).end();
  else files(request, response);
});

server.once('error', (error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  server.listen(0, '127.0.0.1');
});
server.on('listening', () => console.log(`The demo is at http://localhost:${server.address().port}/demo/`));
server.listen(Number(process.env.PORT ?? 5173), '127.0.0.1');
