// The numbers of a material, as src/materials/packed_material.cpp packs them. Each shader names those that it reads.
uniform vec4 material_values[5];
