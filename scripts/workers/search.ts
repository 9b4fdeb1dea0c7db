/** A thread of the server's pool. Every kind of job that the pool is given must be listed here. */
import { workerData } from 'node:worker_threads';
import { type Contents, corpusOf } from '../../src/serve/server/contents.js';
import { SEARCH_JOBS } from '../../src/serve/server/search-jobs.js';
import { serveJobs } from '../../src/serve/server/worker.js';
import { webJob } from '../../src/serve/web/job.js';

serveJobs(corpusOf(workerData as Contents), [...SEARCH_JOBS, webJob]);
