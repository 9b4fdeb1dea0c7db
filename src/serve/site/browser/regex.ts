/** An entry of its own, which the worker imports for the rare regular expression that needs it. */
export { RE2JS } from 're2js';
