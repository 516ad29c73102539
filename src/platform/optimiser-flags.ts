/** Node 20 optimises early, at a cost that a short job never earns back. Node 24 refuses the flag. */
export const OPTIMISE_LATER = process.versions.node.startsWith('20.') ? ['--interrupt-budget=500000'] : [];
