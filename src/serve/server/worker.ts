import '../../base/files/node-host.js';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { type Job, type Order, packError, type Reply } from './job.js';

/** Makes this thread a worker of a `WorkerPool`, which sends it one job at a time. */
export function serveJobs<Context>(context: Context, jobs: readonly Job<never, unknown, Context>[]): void {
  const port = parentPort as MessagePort;
  const reply = (message: Reply): void => port.postMessage(message);
  port.on('message', async ({ name, input }: Order) => {
    try {
      const job = jobs.find((candidate) => candidate.name === name);
      if (!job) throw new Error(`the worker entry does not list the job ${name}`);
      reply({ output: await job.run(context, input as never) });
    } catch (error) {
      reply({ error: packError(error) });
    }
  });
  reply('ready');
}
