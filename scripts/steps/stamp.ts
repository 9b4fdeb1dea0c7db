/** The second thread that takes the stamps of a large corpus's outputs. */
import { workerData } from 'node:worker_threads';
import { stampShare } from '../../src/pipeline/state/stamping.js';

stampShare(workerData);
