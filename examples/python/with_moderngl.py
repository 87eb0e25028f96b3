"""Draws blocks with moderngl, turns them into ink in its own context, and writes with_moderngl.ppm."""

import moderngl
import numpy

import inkpass

size = (640, 400)
context = moderngl.create_context(standalone=True, backend="egl")
program = context.program(
    vertex_shader="""#version 330
        uniform mat4 camera;
        void main() { // a cube as one strip, for each place in a grid
            vec3 corner = vec3(ivec3(0x287a, 0x02af, 0x31e3) >> gl_VertexID & 1);
            vec3 place = vec3(gl_InstanceID % 5 - 2, 0, gl_InstanceID / 5 - 2) * 1.6 - 0.5;
            gl_Position = camera * vec4(place + corner * vec3(1, 1 + gl_InstanceID * 7 % 3, 1), 1);
        }""",
    fragment_shader="#version 330\nout vec4 color; void main() { color = vec4(0.9, 0.8, 0.7, 1); }",
)
view = numpy.array([[0.8, 0, -0.6, 0], [-0.36, 0.8, -0.48, -0.5], [0.48, 0.6, 0.64, -16], [0, 0, 0, 1]])
projection = numpy.array([[2, 0, 0, 0], [0, 3.2, 0, 0], [0, 0, -1.04, -2.04], [0, 0, -1, 0]])
program["camera"].write((projection @ view).T.astype("f4").tobytes())

framebuffer = context.simple_framebuffer(size, samples=4)
framebuffer.use()
framebuffer.clear(0.55, 0.7, 0.9)
context.enable(moderngl.DEPTH_TEST)
context.vertex_array(program, []).render(moderngl.TRIANGLE_STRIP, vertices=14, instances=25)

with inkpass.Graph("ink") as graph:
    graph.render_bound(view, projection)

resolved = context.simple_framebuffer(size)
context.copy_framebuffer(resolved, framebuffer)
rows = numpy.frombuffer(resolved.read(), numpy.uint8).reshape(size[1], -1)
with open("with_moderngl.ppm", "wb") as file:
    file.write(b"P6 %d %d 255\n" % size + rows[::-1].tobytes())
