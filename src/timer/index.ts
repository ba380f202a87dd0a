// The code of `poll` goes first, so that it sees each timer's content as soon as that is defined.
import '../poll/index.js';

export * from './lite.js';
