/** How a feature finds its weights. */
import { SLOT_BITS } from './measures.js';

const MIX_FACTOR = 0x2c1b3c6d;
const TEMPLATE_FACTOR = 0x632be5ab;
const SLOT_FACTOR = -0x61c8864f;

export function mix(a: number, b: number): number {
  return (Math.imul(a ^ (a >>> 15), MIX_FACTOR) + b) | 0;
}

/** Where the weights of a feature start: `template` says what is looked at, `value` what was seen. */
export function slot(template: number, value: number): number {
  return Math.imul(mix(value, Math.imul(template, TEMPLATE_FACTOR)), SLOT_FACTOR) >>> (32 - SLOT_BITS);
}
