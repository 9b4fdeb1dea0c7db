export * from '../../base/text/selector.js';
