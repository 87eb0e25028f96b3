/* The C interface as a C99 program sees it, on OpenGL ES. tests/python covers the conventions of frames. */
#include <inkpass/inkpass.h>

#include <GLES3/gl3.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static int failures = 0;
static inkpass_graph* graph = NULL;

static void check(int holds, const char* text, int line) {
    if (!holds) {
        const char* why = inkpass_error(graph);
        printf("line %d: %s (%s)\n", line, text, why != NULL ? why : "no error");
        ++failures;
    }
}

static int has(const char* text, const char* part) {
    return text != NULL && strstr(text, part) != NULL;
}

#define CHECK(condition) check(condition, #condition, __LINE__)
#define WORKS(call) CHECK((call) == 0 && inkpass_error(graph) == NULL)
#define FAILS(call, part) CHECK((call) != 0 && has(inkpass_error(graph), part))

static const float identity[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

/* Between 1 and 3 from the eye, so that a stored depth d lies at z = -1 - 2d. */
static const float lens[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, -2, 1};

static GLuint attach(GLenum attachment, GLenum format) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexStorage2D(GL_TEXTURE_2D, 1, format, 8, 8);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    return texture;
}

static void clear(void) {
    glClearColor(0.2F, 0.4F, 0.6F, 1);
    glClearDepthf(0.25F);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

static int red(void) {
    unsigned char pixel[4] = {0};
    glReadPixels(3, 3, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0];
}

static void* finds_nothing(const char* name) {
    (void)name;
    return NULL;
}

static void a_graph_that_was_not_made_says_why(void) {
    graph = inkpass_create(NULL);
    FAILS(inkpass_load_look(graph, "ink"), "`load` is null");
    inkpass_destroy(graph);
    graph = inkpass_create(finds_nothing);
    FAILS(inkpass_set(graph, "a.b=1"), "no OpenGL context");
    inkpass_destroy(graph);
    graph = NULL;
    FAILS(inkpass_render_bound(NULL, identity, lens), "`graph` is null");
    inkpass_destroy(NULL);

    inkpass_headless* headless = inkpass_headless_create(INKPASS_OPENGL, 99);
    CHECK(inkpass_headless_make_current(headless) != 0 &&
          has(inkpass_headless_error(headless), "no device 99"));
    inkpass_headless_destroy(headless);
    inkpass_headless_destroy(NULL);
    CHECK(inkpass_headless_make_current(NULL) != 0 && inkpass_headless_load(NULL) == NULL);
}

static void null_arguments_are_errors(inkpass_frame frame, inkpass_target target) {
    const char* text = NULL;
    float matrix[16];
    double value = 0;
    FAILS(inkpass_load_look(graph, NULL), "is null");
    FAILS(inkpass_parse_look(graph, NULL), "is null");
    FAILS(inkpass_get_look(graph, NULL), "is null");
    FAILS(inkpass_add_layer(graph, NULL), "is null");
    FAILS(inkpass_move_layer(graph, NULL, 0), "is null");
    FAILS(inkpass_remove_layer(graph, NULL), "is null");
    FAILS(inkpass_set(graph, NULL), "is null");
    FAILS(inkpass_get(graph, NULL, "width", &text), "is null");
    FAILS(inkpass_name_objects(graph, "roof", NULL, 1), "is null");
    FAILS(inkpass_render_bound(graph, NULL, lens), "is null");
    FAILS(inkpass_render(graph, NULL, &target), "is null");
    FAILS(inkpass_warm_up(graph, &frame, NULL), "is null");
    FAILS(inkpass_capture(graph, identity, lens, NULL, &frame, NULL), "is null");
    FAILS(inkpass_get_plan(graph, INKPASS_PLAN_TEXT, NULL), "is null");
    FAILS(inkpass_refine_jitter(graph, identity, lens, NULL), "is null");
    FAILS(inkpass_refine_jitter(graph, identity, lens, matrix), "inkpass_refine_start");
    FAILS(inkpass_refine_add(graph, &frame, NULL, NULL), "is null");
    FAILS(inkpass_pick_request(graph, NULL, 0, 0), "is null");
    FAILS(inkpass_pick_collect(graph, 1, NULL), "is null");
    FAILS(inkpass_load_storyline(graph, NULL), "is null");
    FAILS(inkpass_parse_storyline(graph, NULL), "is null");
    FAILS(inkpass_storyline_camera(graph, 0, NULL), "is null");
    FAILS(inkpass_storyline_value(graph, "a", 0, 0, &value), "no storyline");
    FAILS(inkpass_enable(graph, 4, 1), "`option` is 4");
    FAILS(inkpass_get_plan(graph, -1, &text), "`form` is -1");
    frame.rows = 2;
    FAILS(inkpass_render(graph, &frame, &target), "`rows` is 2");
}

static void layers_go_by_name(void) {
    const char* text = NULL;
    CHECK(has(inkpass_catalogue(), "\"name\": \"outline\"") && has(inkpass_looks(), "\"ink\":"));
    FAILS(inkpass_load_look(graph, "inc"), "ink");
    WORKS(inkpass_load_look(graph, "ink"));
    WORKS(inkpass_set(graph, "outline.wobble=2"));
    FAILS(inkpass_set(graph, "outline.woble=3"), "wobble");
    WORKS(inkpass_get(graph, "outline", "wobble", &text));
    CHECK(text[0] == '2');
    WORKS(inkpass_add_layer(graph, "{\"effect\": \"sepia\", \"name\": \"old\", \"input\": \"outline\"}"));
    WORKS(inkpass_add_layer(graph, "invert"));
    WORKS(inkpass_move_layer(graph, "invert", 0));
    FAILS(inkpass_move_layer(graph, "invert", 99), "place");
    WORKS(inkpass_get_look(graph, &text));
    CHECK(has(text, "\"old\"") && strstr(text, "\"effect\": \"invert\"") == strstr(text, "\"effect\":"));
    WORKS(inkpass_parse_look(graph, text));
    WORKS(inkpass_remove_layer(graph, "old"));
    FAILS(inkpass_remove_layer(graph, "old"), "no layer");
    WORKS(inkpass_get_plan(graph, INKPASS_PLAN_DOT, &text));
    CHECK(has(text, "digraph"));
}

static void structs_may_be_of_a_later_release(inkpass_frame frame, inkpass_target target) {
    struct {
        inkpass_frame frame;
        uint32_t added;
    } later = {frame, 0};
    later.frame.size = sizeof later;
    clear();
    WORKS(inkpass_render(graph, &later.frame, &target));
    CHECK(red() == 255 - 51);
    later.added = 1;
    FAILS(inkpass_render(graph, &later.frame, &target), "later one");
    WORKS(inkpass_capture(graph, identity, lens, NULL, &later.frame, &target));
    CHECK(later.added == 0 && later.frame.size == sizeof later);
    frame.size = 0;
    FAILS(inkpass_render(graph, &frame, &target), "frame->size is 0");
}

static void a_capture_is_refined_and_picked(void) {
    inkpass_frame frame = {.size = sizeof frame};
    inkpass_target target = {.size = sizeof target};
    inkpass_pick pick = {.size = sizeof pick};
    float shifted[16];
    int done = 0;
    WORKS(inkpass_refine_start(graph, 2));
    for (int frames = 0; frames < 8 && !done; ++frames) {
        WORKS(inkpass_refine_jitter(graph, identity, lens, shifted));
        clear();
        WORKS(inkpass_capture(graph, identity, shifted, NULL, &frame, &target));
        WORKS(inkpass_refine_add(graph, &frame, &frame, &done));
    }
    CHECK(done && frame.supersampling == 2);
    WORKS(inkpass_render(graph, &frame, &target));
    CHECK(red() == 255 - 51);
    WORKS(inkpass_pick_request(graph, &frame, 3, 4));
    WORKS(inkpass_pick_collect(graph, 1, &pick));
    CHECK(pick.answered && pick.y == 4 && pick.has_position && fabs(pick.position[2] + 1.5) < 1e-3);
    WORKS(inkpass_pick_collect(graph, 1, &pick));
    CHECK(!pick.answered);

    glViewport(0, 0, 0, 0); /* a minimised window */
    WORKS(inkpass_capture(graph, identity, lens, NULL, &frame, &target));
    WORKS(inkpass_render(graph, &frame, &target));
}

static void a_graph_remembers_until_it_forgets(void) {
    float shifted[16];
    int compiling = 1;
    glViewport(0, 0, 8, 8);
    WORKS(inkpass_jitter(graph, lens, 8, 8, 3, shifted));
    CHECK(shifted[12] != 0 && shifted[12] > -0.125F && shifted[12] < 0.125F);
    WORKS(inkpass_enable(graph, INKPASS_BACKGROUND_COMPILATION, 1));
    WORKS(inkpass_parse_look(graph, "{\"effects\": [{\"effect\": \"afterimage\"}]}"));
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    WORKS(inkpass_render_bound(graph, identity, lens));
    WORKS(inkpass_is_compiling(graph, &compiling));
    CHECK(compiling == 0);
    clear();
    WORKS(inkpass_render_bound(graph, identity, lens));
    CHECK(red() > 200);
    clear();
    WORKS(inkpass_forget(graph));
    WORKS(inkpass_render_bound(graph, identity, lens));
    CHECK(red() == 51);
    WORKS(inkpass_enable(graph, INKPASS_BACKGROUND_COMPILATION, 0));
}

int main(void) {
    a_graph_that_was_not_made_says_why();
    inkpass_headless* headless = inkpass_headless_create(INKPASS_OPENGL_ES, INKPASS_ANY_DEVICE);
    graph = inkpass_create(inkpass_headless_load);
    CHECK(inkpass_error(graph) == NULL);

    inkpass_target target = {.size = sizeof target};
    glGenFramebuffers(1, &target.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    glViewport(0, 0, 8, 8);
    attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
    const inkpass_frame frame = {.size = sizeof frame,
                                 .color = attach(GL_COLOR_ATTACHMENT0, GL_RGBA8),
                                 .color_format = GL_RGBA8,
                                 .texture_size = {8, 8}};
    null_arguments_are_errors(frame, target);
    layers_go_by_name();
    WORKS(inkpass_load_look(graph, "none"));
    WORKS(inkpass_add_layer(graph, "invert"));
    structs_may_be_of_a_later_release(frame, target);
    a_capture_is_refined_and_picked();
    a_graph_remembers_until_it_forgets();
    CHECK(glGetError() == GL_NO_ERROR);

    inkpass_headless_destroy(headless); /* either may go first */
    inkpass_destroy(graph);
    return failures != 0;
}
