let visits = 0;

export const load = () => ({ visits: ++visits });
