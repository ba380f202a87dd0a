// Taken now, as a tool that wraps them later would otherwise count our calls as the page's.
export const { setTimeout, clearTimeout } = globalThis;
