/* Inkpass for C99, and for every language that can call it. docs/c.md is the manual.
 *
 * A call that returns an int gives 0 on success. Otherwise `inkpass_error` says why, and the graph stays
 * usable. Text is UTF-8. Text that a graph hands out stays valid until the next call that takes this graph.
 * A matrix is 16 floats, by columns. Use a graph on one thread at a time, while its OpenGL context is
 * current.
 *
 * A struct starts with its own size, and zero is the default of every other field:
 *
 *     inkpass_frame frame = {sizeof frame};
 *
 * Later releases only add fields at the end, so a program need never be compiled again. */
#ifndef INKPASS_INKPASS_H
#define INKPASS_INKPASS_H

/* NOLINTBEGIN: this is C. */
#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(inkpass_c_EXPORTS)
#define INKPASS_C_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define INKPASS_C_API __attribute__((visibility("default")))
#else
#define INKPASS_C_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Frames and targets. <inkpass/frame.hpp> and docs/frames.md explain each convention. */

enum { INKPASS_ENCODING_AUTOMATIC, INKPASS_ENCODING_SRGB, INKPASS_ENCODING_LINEAR, INKPASS_ENCODING_RAW };

/* By default a frame's alpha is ignored, and a target's is as in the frame. */
enum { INKPASS_ALPHA_DEFAULT, INKPASS_ALPHA_IGNORED, INKPASS_ALPHA_PREMULTIPLIED, INKPASS_ALPHA_STRAIGHT };

enum { INKPASS_ROWS_BOTTOM_UP, INKPASS_ROWS_TOP_DOWN };
enum {
    INKPASS_DEPTH_MINUS_ONE_TO_ONE,
    INKPASS_DEPTH_ZERO_TO_ONE,
    INKPASS_DEPTH_LINEAR,
    INKPASS_DEPTH_LOGARITHMIC
};
enum {
    INKPASS_NORMAL_XYZ,
    INKPASS_NORMAL_PACKED_XYZ,
    INKPASS_NORMAL_OCTAHEDRAL,
    INKPASS_NORMAL_PACKED_OCTAHEDRAL
};
enum { INKPASS_SPACE_VIEW, INKPASS_SPACE_WORLD };
enum { INKPASS_HANDEDNESS_AUTOMATIC, INKPASS_HANDEDNESS_RIGHT, INKPASS_HANDEDNESS_LEFT };
enum { INKPASS_FLOAT_ID_VALUE, INKPASS_FLOAT_ID_BITS };

/* As a width or height: no pixel at all, as of a minimised window. */
enum { INKPASS_EMPTY = -1 };

/* In texels from row 0. A width or height of 0 means all that there is. */
typedef struct inkpass_rect {
    int32_t x, y, width, height;
} inkpass_rect;

typedef struct inkpass_frame {
    uint32_t size;

    /* Textures, by their GL names. Only `color` is required. */
    uint32_t color, depth, normal, object_id;
    uint32_t normal_depth_id;
    uint32_t glass_color, glass_depth, glass_normal, glass_object_id;
    uint32_t user_textures[4];

    float view[16];       /* All zeros stand for the identity. */
    float projection[16]; /* Required with depth. */

    int32_t color_encoding;  /* INKPASS_ENCODING_... */
    int32_t alpha;           /* INKPASS_ALPHA_... */
    int32_t depth_encoding;  /* INKPASS_DEPTH_... */
    int32_t normal_encoding; /* INKPASS_NORMAL_... */
    int32_t normal_space;    /* INKPASS_SPACE_... */
    int32_t float_id;        /* INKPASS_FLOAT_ID_... */
    int32_t handedness;      /* INKPASS_HANDEDNESS_... */
    int32_t rows;            /* INKPASS_ROWS_... */

    int32_t layer;            /* Of every array texture. */
    inkpass_rect region;      /* The part of every texture that holds the picture. */
    float time;               /* In seconds. */
    float pixel_scale;        /* Pixels of the frame per logical pixel. 0 stands for 1. */
    int32_t supersampling;    /* Texels along the side of a pixel of the picture. 0 stands for 1. */
    int32_t canvas_size[2];   /* Of the whole picture, if the frame is a tile. */
    int32_t canvas_offset[2]; /* Of the tile's bottom left pixel. */
    float depth_range[2];     /* The nearest and farthest depth in view. With two zeros it is measured. */
    float sky_distance;       /* All at or beyond this depth is background. With 0, only the far plane is. */

    /* Sized internal formats, such as GL_RGBA8. OpenGL ES 3.0 needs them, and elsewhere they save questions
     * to the driver. Every texture whose format is given has the size, layers and samples that follow. */
    uint32_t color_format, depth_format, normal_format, object_id_format;
    uint32_t normal_depth_id_format;
    uint32_t glass_color_format, glass_depth_format, glass_normal_format, glass_object_id_format;
    uint32_t user_texture_formats[4];
    int32_t texture_size[2];
    int32_t texture_layers;  /* Above 0, they are arrays. */
    int32_t texture_samples; /* Above 0, they are multisampled. */

    int32_t user_texture_sizes[8];  /* A width and height that are not 0 are that user texture's own. */
    uint32_t motion, motion_format; /* A texture of motion vectors. */
    float motion_scale[2];          /* Two zeros stand for 1. */
    int32_t eye;                    /* Keeps apart the history of frames that go to the same place. */
} inkpass_frame;

typedef struct inkpass_target {
    uint32_t size;
    uint32_t framebuffer;  /* The picture goes to its draw buffer 0. */
    inkpass_rect viewport; /* By default, of the frame's size. */
    int32_t encoding;      /* INKPASS_ENCODING_... */
    int32_t alpha;         /* INKPASS_ALPHA_... */
    int32_t rows;          /* INKPASS_ROWS_... */
    uint32_t format;       /* That of draw buffer 0. If it is given, the framebuffer is taken on trust. */
    uint32_t texture; /* With `format`: the texture in draw buffer 0, if that is one of the frame's own. */
} inkpass_target;

/* The graph */

typedef struct inkpass_graph inkpass_graph;
typedef void* (*inkpass_loader)(const char* name);

/* Such as "1.1.0". */
INKPASS_C_API const char* inkpass_version(void);

/* A graph with no layers in the current context: OpenGL 3.3, OpenGL ES 3.0, or later. It is never null. If it
 * could not be made, `inkpass_error` says why, and every call on it fails. Destroy it in either case. */
INKPASS_C_API inkpass_graph* inkpass_create(inkpass_loader load);
INKPASS_C_API void inkpass_destroy(inkpass_graph* graph);

/* One line on why the last call failed, or null if it succeeded. */
INKPASS_C_API const char* inkpass_error(const inkpass_graph* graph);

/* All but the last are on at first. <inkpass/context.hpp> and <inkpass/pass_graph.hpp> explain them. */
enum { INKPASS_STATE_SAVING, INKPASS_DIRECT_STATE_ACCESS, INKPASS_FUSION, INKPASS_BACKGROUND_COMPILATION };
INKPASS_C_API int inkpass_enable(inkpass_graph* graph, int option, int enabled);

/* Looks and layers */

/* JSON that stays valid for good: every effect with its parameters, and every built-in look's name and
 * description. They need no context, and are null only if memory has run out. */
INKPASS_C_API const char* inkpass_catalogue(void);
INKPASS_C_API const char* inkpass_looks(void);

/* Each replaces all layers. */
INKPASS_C_API int inkpass_load_look(inkpass_graph* graph, const char* name_or_file);
INKPASS_C_API int inkpass_parse_look(inkpass_graph* graph, const char* json);

/* The layers as they are now, in the form of a look file. */
INKPASS_C_API int inkpass_get_look(inkpass_graph* graph, const char** json);

/* Appends a layer: the name of an effect, or one layer of a look file in JSON. */
INKPASS_C_API int inkpass_add_layer(inkpass_graph* graph, const char* effect_or_json);

/* A layer goes by its name, or by its place in digits. Places count from 0. */
INKPASS_C_API int inkpass_move_layer(inkpass_graph* graph, const char* layer, int place);
INKPASS_C_API int inkpass_remove_layer(inkpass_graph* graph, const char* layer);

/* Applies "LAYER.PARAMETER=VALUE". PARAMETER may also be a layer option, such as `opacity` or `mask.objects`.
 */
INKPASS_C_API int inkpass_set(inkpass_graph* graph, const char* assignment);

/* The value of a parameter of the layer's effect. */
INKPASS_C_API int inkpass_get(inkpass_graph* graph, const char* layer, const char* parameter,
                              const char** json);

/* Tells which ids go by a name in a mask. */
INKPASS_C_API int inkpass_name_objects(inkpass_graph* graph, const char* name, const uint32_t* ids,
                                       size_t count);

/* Drawing */

/* Restyles what has just been drawn into the viewport of the bound framebuffer. */
INKPASS_C_API int inkpass_render_bound(inkpass_graph* graph, const float view[16],
                                       const float projection[16]);

INKPASS_C_API int inkpass_render(inkpass_graph* graph, const inkpass_frame* frame,
                                 const inkpass_target* target);

/* Compiles and allocates all that `inkpass_render` would, and leaves the target untouched. */
INKPASS_C_API int inkpass_warm_up(inkpass_graph* graph, const inkpass_frame* frame,
                                  const inkpass_target* target);

/* Copies colour and depth from the viewport of `from`, or of the bound framebuffer if that is null. It fills
 * `frame` with the copy, which stays valid until the next capture, and `target` with the place that it came
 * from. */
INKPASS_C_API int inkpass_capture(inkpass_graph* graph, const float view[16], const float projection[16],
                                  const inkpass_target* from, inkpass_frame* frame, inkpass_target* target);

/* Tells whether the last frame showed an earlier look, because the present one is still being compiled. */
INKPASS_C_API int inkpass_is_compiling(inkpass_graph* graph, int* compiling);

/* Drops all that effects remember of earlier frames. Call it at a cut. */
INKPASS_C_API int inkpass_forget(inkpass_graph* graph);

/* Gives the projection to draw a frame of this size with, for the effect `taa`. */
INKPASS_C_API int inkpass_jitter(inkpass_graph* graph, const float projection[16], int width, int height,
                                 int frame_number, float shifted[16]);

/* The draws for frames like the last one: for people, for programs, or for Graphviz. */
enum { INKPASS_PLAN_TEXT, INKPASS_PLAN_JSON, INKPASS_PLAN_DOT };
INKPASS_C_API int inkpass_get_plan(inkpass_graph* graph, int form, const char** text);

/* Refinement turns the frames of a camera at rest into one supersampled frame. */

/* Starts, or starts again after the scene has changed. It takes from 1 to 8 `samples` along a pixel's side.
 */
INKPASS_C_API int inkpass_refine_start(inkpass_graph* graph, int samples);

/* Gives the projection to draw the next frame with. */
INKPASS_C_API int inkpass_refine_jitter(inkpass_graph* graph, const float view[16],
                                        const float projection[16], float shifted[16]);

/* Takes the frame that was just drawn, and gives the best one so far, which may overwrite it. Unless `done`
 * is null, it tells whether more frames would change nothing. */
INKPASS_C_API int inkpass_refine_add(inkpass_graph* graph, const inkpass_frame* frame, inkpass_frame* best,
                                     int* done);

/* Picking: ask now, and collect the answer a frame or two later. */

typedef struct inkpass_pick {
    uint32_t size;
    int32_t answered;     /* If it is 0, so is all that follows. */
    int32_t x, y;         /* As they were asked for. */
    uint32_t object_id;   /* 0 on the background, and if the frame has no ids. */
    int32_t has_position; /* 0 on the background, and without depth. */
    float position[3];    /* In world space. */
} inkpass_pick;

/* The pixel counts from the bottom left of the picture. */
INKPASS_C_API int inkpass_pick_request(inkpass_graph* graph, const inkpass_frame* frame, int x, int y);

/* Gives the oldest answer, if the GPU has come that far or `wait` is set. */
INKPASS_C_API int inkpass_pick_collect(inkpass_graph* graph, int wait, inkpass_pick* pick);

/* Storylines. A graph holds one. Times are in seconds. */

typedef struct inkpass_camera {
    uint32_t size;
    float fov; /* Vertical, in degrees. */
    double position[3];
    double target[3];
} inkpass_camera;

/* A graph without layers also gets the look that the storyline names. */
INKPASS_C_API int inkpass_load_storyline(inkpass_graph* graph, const char* file);
INKPASS_C_API int inkpass_parse_storyline(inkpass_graph* graph, const char* json);

INKPASS_C_API int inkpass_storyline_duration(inkpass_graph* graph, float* duration);

/* Sets every parameter and layer option that has a track. */
INKPASS_C_API int inkpass_storyline_apply(inkpass_graph* graph, float time);

/* Changes those fields of the camera that have a track. */
INKPASS_C_API int inkpass_storyline_camera(inkpass_graph* graph, float time, inkpass_camera* camera);

/* One number of a track's value. */
INKPASS_C_API int inkpass_storyline_value(inkpass_graph* graph, const char* track, float time, int component,
                                          double* value);

/* A context with no window, through EGL. It has no default framebuffer. */

typedef struct inkpass_headless inkpass_headless;

enum { INKPASS_OPENGL, INKPASS_OPENGL_ES };
enum { INKPASS_ANY_DEVICE = -1 };

/* Opens one and makes it current. Devices count from 0, hardware first. Like a graph, it is never null. */
INKPASS_C_API inkpass_headless* inkpass_headless_create(int api, int device);
INKPASS_C_API void inkpass_headless_destroy(inkpass_headless* headless);
INKPASS_C_API const char* inkpass_headless_error(const inkpass_headless* headless);
INKPASS_C_API int inkpass_headless_make_current(inkpass_headless* headless);

/* The loader to hand to `inkpass_create`. */
INKPASS_C_API void* inkpass_headless_load(const char* name);

#ifdef __cplusplus
}
#endif
/* NOLINTEND */

#endif
