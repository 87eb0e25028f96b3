// The mean over moments of the shutter. At each, a pixel shows its own surface moved along, unless a nearer one
// has slid over it.

const int most_moments = 48; // otherwise one for each pixel of the streak
const int probes = 12;       // to either side
const float miss_in_pixels = 1.0; // how far a surface may miss the pixel and still cover it,
const float miss_in_share = 0.2;  // and how much more, as a share of the way that it has come

// The streaks of the nearest surfaces that slide over the pixel before the frame's time, in xy, and after it.
vec4 intruders(vec2 center, vec2 fast) {
    vec4 found = fast.xyxy;
    vec2 least = vec2(2.0 * background_depth);
    for (int i = -probes; i <= probes && dot(fast, fast) > 0.25; ++i) {
        // Close by they lie densest, and every third looks across the fastest motion.
        float share = float(i) / float(probes);
        vec2 offset = (abs(i) % 3 == 1 ? vec2(-fast.y, fast.x) : fast) * share * (0.25 + 0.75 * abs(share));
        vec2 own = streak(ivec2(center - offset));
        float own_depth = depth(ivec2(center - offset));
        float toward = dot(own, offset);
        bool reaches = i != 0 && abs(toward) >= 0.75 * dot(offset, offset);
        bvec2 better = bvec2(reaches && toward < 0.0 && own_depth < least.x, reaches && toward > 0.0 && own_depth < least.y);
        found = mix(found, own.xyxy, better.xxyy);
        least = mix(least, vec2(own_depth), better);
    }
    return found;
}

bool arrives(vec2 place, vec2 center, float moment) {
    return distance(place + moment * streak(ivec2(place)), center) < miss_in_pixels + miss_in_share * distance(place, center);
}

vec2 shown_at(vec2 center, float moment, vec2 own, float own_depth, vec2 intruder) {
    // What would have come from behind something nearer is unknown, so the pixel stands in for it.
    vec2 behind = center - moment * own;
    float behind_depth = depth(ivec2(behind));
    bool hidden = behind_depth < own_depth && distance(streak(ivec2(behind)), own) > miss_in_pixels + 0.5 * length(own);

    vec2 other = center - moment * streak(ivec2(center - moment * intruder));
    bool covers = arrives(other, center, moment) && depth(ivec2(other)) < (hidden ? own_depth : behind_depth);
    return covers ? other : hidden ? center : behind;
}

vec4 effect(ivec2 pixel) {
    vec2 center = pixel_center(pixel);
    vec2 fast = fastest(pixel / tile);
    vec2 own = streak(pixel);
    float own_depth = depth(pixel);
    vec4 others = intruders(center, fast);
    int moments = min(1 + int(2.0 * length(fast) + 0.75), most_moments);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < moments; ++i) {
        float moment = float(2 * i + 1) / float(moments) - 1.0;
        sum += source(ivec2(shown_at(center, moment, own, own_depth, moment < 0.0 ? others.xy : others.zw)));
    }
    return sum / float(moments);
}
