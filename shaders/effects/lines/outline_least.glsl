// The least that makes a line.
// Lengths in depth are in footprints of a pixel, and angles are chords between unit normals.

// The shallowest step that is drawn. Its side may be too thin to show in the normals.
const float least_step = 0.4;

// The shallowest step that is drawn between two materials.
const float least_parting = 0.03;

const float least_jump = compares_colors == 1 ? least_parting : least_step;

// A fold starts to show at this share of `crease_angle`.
const float least_fold = 0.7;
