// What GLSL 3.30 and GLSL ES lack of 4.50, as far as it can be made up for. It starts every shader there.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp sampler3D;
precision highp sampler2DArray;
precision highp usampler2D;
precision highp usampler2DArray;
#if __VERSION__ >= 310
precision highp sampler2DMS;
precision highp usampler2DMS;
#endif
#if __VERSION__ >= 320
precision highp sampler2DMSArray;
precision highp usampler2DMSArray;
precision highp image2D;
precision highp uimage2D;
#endif
#define noperspective
#endif

#if __VERSION__ != 320 && __VERSION__ < 400
#define precise
#endif

#if __VERSION__ == 300 || __VERSION__ == 330
uint join_bytes(uvec4 bytes) {
    return bytes.x | bytes.y << 8u | bytes.z << 16u | bytes.w << 24u;
}

uint pack_unorm_4x8(vec4 value) {
    return join_bytes(uvec4(roundEven(clamp(value, 0.0, 1.0) * 255.0)));
}

uint pack_snorm_4x8(vec4 value) {
    return join_bytes(uvec4(ivec4(roundEven(clamp(value, -1.0, 1.0) * 127.0))) & 255u);
}

vec4 unpack_unorm_4x8(uint bits) {
    return vec4(uvec4(bits) >> uvec4(0u, 8u, 16u, 24u) & 255u) / 255.0;
}

vec4 unpack_snorm_4x8(uint bits) {
    return max(vec4(ivec4(uvec4(bits) << uvec4(24u, 16u, 8u, 0u)) >> 24) / 127.0, -1.0);
}

#define packUnorm4x8 pack_unorm_4x8
#define packSnorm4x8 pack_snorm_4x8
#define unpackUnorm4x8 unpack_unorm_4x8
#define unpackSnorm4x8 unpack_snorm_4x8
#endif
