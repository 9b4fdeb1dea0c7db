/** The thread that reads the server's index or files into shared memory. */
import { loadJob } from '../../src/serve/server/contents.js';
import { serveJobs } from '../../src/serve/server/worker.js';

serveJobs(undefined, [loadJob]);
