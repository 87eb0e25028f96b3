/*{
  "ISFVSN": "2",
  "DESCRIPTION": "Uses most of the format, and little of it well.",
  "REACH": "max($spread, 1) + 1",
  "INPUTS": [
    { "NAME": "inputImage", "TYPE": "image" },
    { "NAME": "spread", "TYPE": "float", "DEFAULT": 2, "MIN": 0, "MAX": 8 },
    { "NAME": "ink", "TYPE": "color", "DEFAULT": [1, 0.8, 0.6, 1] },
    { "NAME": "channel", "TYPE": "long", "VALUES": [0, 2], "LABELS": ["Red", "Blue"], "DEFAULT": 2 },
    { "NAME": "inverts", "TYPE": "bool", "DEFAULT": 0 },
    { "NAME": "centre", "TYPE": "point2D", "DEFAULT": [0.5, 0.5], "MIN": [0, 0], "MAX": [1, 1] }
  ],
  "PASSES": [{ "TARGET": "across", "FLOAT": true }, {}]
}*/
#ifdef GL_ES
precision mediump float;
#endif
#define AT(image, x, y) IMG_PIXEL(image, gl_FragCoord.xy + vec2(x, y))

struct Tap { int offset; float weight; };
const Tap taps[3] = Tap[](Tap(-1, 0.25), Tap(0, 0.5), Tap(1, 0.25));
float fade = 1 - 0.5 * distance(isf_FragNormCoord, centre);

void main() {
    if (PASSINDEX == 0) {
        vec4 sum;
        for (int i = 0; i < taps.length(); ++i) sum += taps[i].weight * AT(inputImage, taps[i].offset * spread, 0);
        gl_FragColor = sum;
    } else {
        vec4 color = IMG_THIS_PIXEL(inputImage);
        color[channel] = AT(across, 0, 1)[channel];
        gl_FragColor = vec4((inverts ? 1 - color.rgb : color.rgb) * ink.rgb * fade, color.a);
    }
}
