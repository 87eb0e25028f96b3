/*{
  "ISFVSN": "2",
  "DESCRIPTION": "A print in two inks, of which one is out of register.",
  "REACH": "$shift",
  "INPUTS": [
    { "NAME": "inputImage", "TYPE": "image" },
    { "NAME": "dark", "TYPE": "color", "DEFAULT": [0.1, 0.2, 0.45, 1] },
    { "NAME": "bright", "TYPE": "color", "DEFAULT": [1, 0.45, 0.4, 1] },
    { "NAME": "shift", "TYPE": "float", "DEFAULT": 2, "MIN": 0, "MAX": 12, "LABEL": "How far the bright ink lies off, in pixels." },
    { "NAME": "amount", "TYPE": "float", "DEFAULT": 1, "MIN": 0, "MAX": 1 }
  ]
}*/

const vec3 paper = vec3(0.98, 0.96, 0.9);

float shade(vec4 color) {
    return 1.0 - dot(color.rgb, vec3(0.3, 0.6, 0.1));
}

void main() {
    vec4 here = IMG_THIS_PIXEL(inputImage);
    vec4 beside = IMG_PIXEL(inputImage, gl_FragCoord.xy + vec2(shift, 0.0));
    vec3 printed = paper * mix(vec3(1.0), bright.rgb, smoothstep(0.15, 0.55, shade(beside)))
                         * mix(vec3(1.0), dark.rgb, smoothstep(0.4, 0.85, shade(here)));
    gl_FragColor = vec4(mix(here.rgb, printed, amount), here.a);
}
