/** The thread that reads the server's index or files into shared memory. */
import { loadJob } from '../../src/server/contents.js';
import { serveJobs } from '../../src/server/worker.js';

serveJobs(undefined, [loadJob]);
