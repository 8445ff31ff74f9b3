export const MILLIMETRES = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 } as const;

export type Unit = keyof typeof MILLIMETRES;

export const UNITS = Object.keys(MILLIMETRES) as readonly Unit[];
