/* C99 on OpenGL ES 3.0, with no window: draws blocks, turns them into ink, and writes blocks.ppm. */
#include <inkpass/inkpass.h>

#include <GLES3/gl3.h>
#include <stdio.h>

enum { width = 640, height = 400 };

static const float view[16] = {0.8F,  -0.36F, 0.48F, 0, 0, 0.8F,  0.6F, 0,
                               -0.6F, -0.48F, 0.64F, 0, 0, -0.5F, -16,  1};
static const float projection[16] = {2, 0, 0, 0, 0, 3.2F, 0, 0, 0, 0, -1.04F, -1, 0, 0, -2.04F, 0};

static void attach_buffer(GLenum attachment, GLenum format) {
    GLuint buffer = 0;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
}

static void attach_shader(GLuint program, GLenum stage, const char* source) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

/* The host's own scene, in a framebuffer that stays bound. */
static void draw_blocks(void) {
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach_buffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach_buffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);

    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER,
                  "#version 300 es\n"
                  "uniform mat4 view, projection;\n"
                  "void main() { // a cube as one strip, for each place in a grid\n"
                  "    vec3 corner = vec3(ivec3(0x287a, 0x02af, 0x31e3) >> gl_VertexID & 1);\n"
                  "    vec3 place = vec3(gl_InstanceID % 5 - 2, 0, gl_InstanceID / 5 - 2) * 1.6 - 0.5;\n"
                  "    vec3 size = vec3(1, 1 + gl_InstanceID * 7 % 3, 1);\n"
                  "    gl_Position = projection * view * vec4(place + corner * size, 1);\n"
                  "}");
    attach_shader(program, GL_FRAGMENT_SHADER,
                  "#version 300 es\n"
                  "out lowp vec4 color;\n"
                  "void main() { color = vec4(0.9, 0.8, 0.7, 1); }");
    glLinkProgram(program);
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, view);
    glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, projection);
    glViewport(0, 0, width, height);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.55F, 0.7F, 0.9F, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 14, 25);
}

static int save_picture(const char* path) {
    static unsigned char pixels[height][width][4];
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    FILE* file = fopen(path, "wb");
    if (file == NULL) {
        perror(path);
        return 1;
    }
    fprintf(file, "P6 %d %d 255\n", width, height);
    for (int i = 0; i < width * height; ++i) {
        fwrite(pixels[height - 1 - i / width][i % width], 1, 3, file);
    }
    return fclose(file) != 0;
}

int main(void) {
    inkpass_headless* headless = inkpass_headless_create(INKPASS_OPENGL_ES, INKPASS_ANY_DEVICE);
    if (inkpass_headless_error(headless) != NULL) {
        fprintf(stderr, "%s\n", inkpass_headless_error(headless));
        inkpass_headless_destroy(headless);
        return 1;
    }
    draw_blocks();

    inkpass_graph* graph = inkpass_create(inkpass_headless_load);
    int failed = inkpass_load_look(graph, "ink") || inkpass_render_bound(graph, view, projection);
    if (failed) {
        fprintf(stderr, "%s\n", inkpass_error(graph));
    }
    failed = failed || save_picture("blocks.ppm");
    inkpass_destroy(graph);
    inkpass_headless_destroy(headless);
    return failed;
}
