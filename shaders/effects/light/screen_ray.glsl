// Rays and planes as they run across the picture. Along both, nearness is linear in the position (McGuire and Mara,
// "Efficient GPU Screen-Space Ray Tracing", 2014).

// How a point of view space changes as its position and its depth do.
struct Steps {
    vec3 right;          // for one pixel
    vec3 upward;         // for one pixel
    vec3 deeper;         // for one unit of depth
    float nearness_rate; // the nearness that one unit of depth takes away
};

Steps steps_at(vec2 position, float depth) {
    const float span = 256.0; // in pixels: over a single one, the difference would cancel in floats
    vec3 point = view_position(position, depth);
    vec3 eye = view_direction(position);
    return Steps((view_position(position + vec2(span, 0.0), depth) - point) / span,
                 (view_position(position + vec2(0.0, span), depth) - point) / span, -eye / eye.z,
                 frame.orthographic ? 1.0 : 1.0 / (depth * depth));
}

// The pixels that a point crosses for each world unit that it moves in a direction.
vec2 screen_velocity(Steps steps, vec3 direction) {
    vec2 sideways = direction.xy + direction.z * steps.deeper.xy;
    float y = sideways.y / steps.upward.y;
    return vec2((sideways.x - y * steps.upward.x) / steps.right.x, y);
}

// How the depth of the plane with this normal changes with each pixel in x and y.
vec2 depth_slopes(Steps steps, vec3 normal) {
    const float most_grazing = 1e-3;
    return vec2(dot(normal, steps.right), dot(normal, steps.upward)) / max(-dot(normal, steps.deeper), most_grazing);
}

vec2 nearness_slopes(Steps steps, vec3 normal) {
    return -steps.nearness_rate * depth_slopes(steps, normal);
}

// A ray that moves one pixel with each step, along whichever of x and y it moves faster.
struct ScreenRay {
    vec2 stride;
    float rise;  // of its nearness, with each step
    float speed; // steps for each world unit, where it starts
};

ScreenRay screen_ray(Steps steps, vec3 direction) {
    vec2 velocity = screen_velocity(steps, direction);
    float speed = max(max(abs(velocity.x), abs(velocity.y)), 1e-4 / abs(steps.upward.y));
    return ScreenRay(velocity / speed, direction.z * steps.nearness_rate / speed, speed);
}

// The steps until the ray leaves the whole picture.
float steps_to_border(vec2 position, ScreenRay ray) {
    vec2 place = canvas_position(position);
    vec2 room = mix(place, frame.canvas_size - place, greaterThan(ray.stride, vec2(0.0))) / max(abs(ray.stride), 1e-6);
    return min(room.x, room.y);
}

float depth_at_nearness(float near) {
    return frame.orthographic ? -near : 1.0 / max(near, 1.0 / background_depth);
}

// The nearness that the height of one pixel spans, when it is laid along the view axis at this depth.
float nearness_per_pixel(float depth) {
    return pixel_footprint(depth) * (frame.orthographic ? 1.0 : 1.0 / (depth * depth));
}

// A depth to do arithmetic with: that of the background would overflow.
float finite_depth(float depth) {
    return is_background(depth) ? 1.0 : depth;
}

vec3 to_world(vec3 direction) {
    return mat3(frame.inverse_view) * direction;
}

// World coordinates with y up.
vec3 upright(vec3 world, bool z_is_up) {
    return z_is_up ? vec3(world.x, world.z, -world.y) : world;
}
