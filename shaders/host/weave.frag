// Copies a texture's numbers as they are. SAMPLER, TEXEL and FETCH suit the texture, and WRITE its place in the target.
uniform ivec4 weave;
uniform ivec3 origin; // of the picture in the texture, and its layer
uniform SAMPLER source;
layout(location = 0) out TEXEL copy;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (pixel.x % weave.z != weave.x) {
        discard;
    }
    ivec3 place = origin + ivec3(pixel / weave.z, 0);
    TEXEL texel = texelFetch(source, FETCH, 0);
    WRITE;
}
