export * from './react/timer.js';
export * from './react/gate.js';
export * from './react/video.js';
