// One strip for each row of the frame, which covers the row of the woven texture that this sample belongs in.
uniform ivec4 weave; // the sample's place in a pixel, the samples along a pixel's side, and the frame's rows

void main() {
    ivec2 corner = ivec2(gl_VertexID & 1, gl_VertexID >> 1);
    float row = float(gl_InstanceID * weave.z + weave.y + corner.y) / float(weave.z * weave.w);
    gl_Position = vec4(2.0 * vec2(corner.x, row) - 1.0, 0.0, 1.0);
}
