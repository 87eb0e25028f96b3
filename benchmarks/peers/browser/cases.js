// Each case is a list of passes, where a list of effects is a pass that pmndrs merges. They are set to match
// peers/effects/comparisons.cpp; where they cannot, the peer gets the lighter work.
import { Scene, Vector2 } from "three";
import * as pmndrs from "postprocessing";
import { N8AOPostPass } from "n8ao";

/** An effect that pmndrs lacks, written as its users would. */
const ownEffect = (name, body) =>
  new pmndrs.Effect(name, `void mainImage(const in vec4 color, const in vec2 uv, out vec4 result) { ${body} }`, {
    blendFunction: pmndrs.BlendFunction.SRC,
  });

const threeWayGrade = () =>
  ownEffect("Grade", `
    vec3 graded = max(color.rgb * vec3(1.07, 0.99, 0.87), 0.0) * vec3(1.11, 1.0, 0.89) + vec3(0.002, 0.001, 0.004);
    result = vec4(pow(graded, 1.0 / vec3(1.1, 1.05, 0.95)), color.a);`);

const bleachBypass = () =>
  ownEffect("Bleach", `
    float silver = luminance(color.rgb);
    result = vec4(mix(color.rgb, mix(color.rgb, vec3(silver), 0.5) * (0.6 + silver), 0.4), color.a);`);

// Six levels spread as far as a radius of 0.12.
const bloom = (radius, blendFunction, luminanceThreshold, intensity) =>
  new pmndrs.BloomEffect({
    levels: Math.round(6 + Math.log2(radius / 0.12)),
    blendFunction,
    luminanceThreshold,
    luminanceSmoothing: 2 * luminanceThreshold,
    intensity,
  });

// It has no lens. Of the settings that were tried, these score best against one.
const depthOfField = (job, aperture) =>
  new pmndrs.DepthOfFieldEffect(job.camera, {
    focusDistance: job.focus,
    focusRange: 0.6 * job.focus,
    bokehScale: 200 * aperture,
    resolutionScale: 0.5,
  });

/** The height of a pixel at the focus. */
const footprint = job => (2 * job.focus * Math.tan((job.fov * Math.PI) / 360)) / job.height;

// At half resolution, like Inkpass, and with its default of nine samples.
const ssao = (job, radius) =>
  new pmndrs.SSAOEffect(job.camera, job.normals, {
    resolutionScale: 0.5,
    radius: radius / job.height,
    distanceScaling: false,
    // Its shade falls with the distance of an occluder in world units.
    intensity: 3 * radius * footprint(job),
    fade: (0.2 * radius * footprint(job)) ** 2,
    luminanceInfluence: 0,
    worldDistanceThreshold: 4 * job.focus,
    worldDistanceFalloff: job.focus,
    // It takes these two for distances from the camera, and subtracts that of the near plane.
    worldProximityThreshold: job.near + radius * footprint(job),
    worldProximityFalloff: job.near + 0.5 * radius * footprint(job),
  });

// Its fastest preset, at half resolution.
function n8ao(job, radius) {
  const pass = new N8AOPostPass(new Scene(), job.camera, job.width, job.height);
  pass.setQualityMode("Performance");
  Object.assign(pass.configuration, { halfRes: true, screenSpaceRadius: true, aoRadius: radius, distanceFalloff: 0.2, intensity: 2 });
  return pass;
}

function smaa(threshold) {
  // The lowest preset that handles diagonals and corners, as Inkpass does.
  const effect = new pmndrs.SMAAEffect({ preset: pmndrs.SMAAPreset.HIGH });
  effect.edgeDetectionMaterial.edgeDetectionThreshold = threshold;
  return effect;
}

const saturation = amount => new pmndrs.HueSaturationEffect({ saturation: amount > 1 ? 1.001 - 1 / amount : amount - 1 });

function noise() {
  const effect = new pmndrs.NoiseEffect({ blendFunction: pmndrs.BlendFunction.OVERLAY });
  effect.blendMode.opacity.value = 0.08;
  return effect;
}

const vignette = () => new pmndrs.VignetteEffect({ offset: 0.3, darkness: 0.45 });

export const cases = {
  grade: (job, amount) => [[saturation(amount), threeWayGrade(), vignette()]],
  bloom: (job, radius) => [[bloom(radius, pmndrs.BlendFunction.ADD, 0.3, 0.3)]],
  fxaa: (job, threshold) => [[Object.assign(new pmndrs.FXAAEffect(), { maxEdgeThreshold: threshold })]],
  smaa: (job, threshold) => [[smaa(threshold)]],
  ssao: (job, radius) => [[ssao(job, radius)]],
  n8ao: (job, radius) => [n8ao(job, radius)],
  depth_of_field: (job, aperture) => [[depthOfField(job, aperture)]],
  // Sharing a pass saves it a draw, though its bloom then sees the picture before the depth of field.
  cinematic: (job, aperture) => [
    [new pmndrs.ChromaticAberrationEffect({ offset: new Vector2(7e-4, 7e-4), radialModulation: true }), vignette()],
    [depthOfField(job, aperture), bloom(0.1, pmndrs.BlendFunction.SCREEN, 0.4, 0.5)],
    [new pmndrs.FXAAEffect(), bleachBypass(), noise()],
  ],
};

/** The cases that shade a white frame, so that their picture is the shade alone. */
export const onWhite = ["ssao", "n8ao"];
