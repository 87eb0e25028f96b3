// A unit normal, or zero, as signed numbers of 11, 11 and 10 bits. They unpack with no square root.
const vec3 packed_normal_steps = vec3(1023.0, 1023.0, 511.0);

uint pack_normal(vec3 normal) {
    ivec3 steps = ivec3(roundEven(normal * packed_normal_steps));
    return uint(steps.x << 21 | (steps.y & 2047) << 10 | steps.z & 1023);
}

vec3 unpack_normal(uint bits) {
    return vec3(ivec3(bits, bits << 11u, bits << 22u) >> ivec3(21, 21, 22)) * (1.0 / packed_normal_steps);
}
