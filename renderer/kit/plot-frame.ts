export const MARGINS = { marginLeft: 52, marginRight: 20, marginTop: 28, marginBottom: 36 };

/** What every plot has in common. */
export const FRAME = { ...MARGINS, style: { fontFamily: 'inherit', fontSize: '11px' } };
export const Y_AXIS = { labelArrow: 'none', grid: true } as const;
export const X_AXIS = { ...Y_AXIS, labelAnchor: 'center' } as const;
