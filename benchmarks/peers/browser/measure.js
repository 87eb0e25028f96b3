// Runs in the browser. The frame that Inkpass works on is uploaded once, so there is no scene pass to time.
// The canvas is no part of the page, so the browser has nothing to do between frames.
import * as three from "three";
import * as pmndrs from "postprocessing";
import { cases, onWhite } from "/cases.js";

const bufferKinds = {
  bytes: [three.UnsignedByteType, three.SRGBColorSpace],
  halves: [three.HalfFloatType, three.NoColorSpace],
};

async function loadTexture(job, name, Numbers, format, type) {
  const bytes = await (await fetch(`/frame/${name}`)).arrayBuffer();
  const texture = new three.DataTexture(new Numbers(bytes), job.width, job.height, format, type);
  texture.needsUpdate = true;
  return texture;
}

/** The same work as the native copy, with no colour conversion: all that it takes more is the browser's. */
const plainCopy = () =>
  new pmndrs.ShaderPass(new three.RawShaderMaterial({
    glslVersion: three.GLSL3,
    uniforms: { inputBuffer: { value: null } },
    vertexShader: "in vec3 position; void main() { gl_Position = vec4(position.xy, 0, 1); }",
    fragmentShader: `precision highp float; uniform sampler2D inputBuffer; out vec4 color;
      void main() { color = texelFetch(inputBuffer, ivec2(gl_FragCoord.xy), 0); }`,
  }));

export class Bench {
  chains = {};

  static async open() {
    const bench = new Bench();
    const job = (bench.job = await (await fetch("/frame/job.json")).json());
    bench.renderer = new three.WebGLRenderer({ antialias: false, depth: false, stencil: false });
    bench.renderer.setSize(job.width, job.height);
    bench.renderer.autoClear = false;
    bench.renderer.debug.onShaderError = (gl, program) => {
      throw new Error(`a shader does not compile: ${gl.getProgramInfoLog(program)}`);
    };
    bench.gl = bench.renderer.getContext();
    const driver = bench.gl.getParameter(bench.gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL);
    if (!driver.includes(job.driver)) {
      throw new Error(`the browser draws with "${driver}", but Inkpass with "${job.driver}"`);
    }
    job.camera = new three.PerspectiveCamera(job.fov, job.width / job.height, job.near, job.far);
    job.normals = await loadTexture(job, "normal", Uint8Array, three.RGBAFormat, three.UnsignedByteType);
    bench.depth = await loadTexture(job, "depth", Float32Array, three.RedFormat, three.FloatType);
    bench.color = await loadTexture(job, "color", Uint8Array, three.RGBAFormat, three.UnsignedByteType);
    bench.color.colorSpace = three.SRGBColorSpace;
    bench.white = new three.DataTexture(new Uint8Array(4).fill(255));
    bench.white.needsUpdate = true;
    bench.link("copy", [plainCopy()], bench.color, three.UnsignedByteType, three.NoColorSpace);
    bench.draw("copy");
    return bench;
  }

  /** Gives the passes their buffers as EffectComposer does, with the picture in the first. */
  link(name, passes, texture, type, colorSpace) {
    const { width, height } = this.job;
    this.chains[name]?.held.forEach(held => held.dispose());
    const buffers = passes.map(() => new three.WebGLRenderTarget(width, height, { type, colorSpace, depthBuffer: false }));
    const upload = new pmndrs.CopyPass(buffers[0]);
    upload.render(this.renderer, { texture });
    for (const pass of passes) {
      pass.renderer = this.renderer;
      pass.setSize(width, height);
      pass.initialize(this.renderer, false, type);
      pass.setDepthTexture(this.depth);
    }
    passes.at(-1).renderToScreen = true;
    this.chains[name] = { passes, buffers, held: [...passes, ...buffers, upload] };
  }

  /** Makes a case ready as the chain "bytes" or "halves", with buffers of that kind, and draws its first frame. */
  async prepare(name, setting, buffers) {
    const passes = cases[name](this.job, Number(setting))
      .map(pass => (Array.isArray(pass) ? new pmndrs.EffectPass(this.job.camera, ...pass) : pass));
    this.link(buffers, passes, onWhite.includes(name) ? this.white : this.color, ...bufferKinds[buffers]);
    await new Promise(resume => setTimeout(resume, name === "smaa" ? 300 : 0)); // it decodes its tables in the background
    this.draw(buffers);
  }

  draw(chain) {
    const { passes, buffers } = this.chains[chain];
    const start = performance.now();
    passes.forEach((pass, i) => pass.render(this.renderer, buffers[i], buffers[i + 1] ?? null, 1 / 60));
    this.gl.readPixels(0, 0, 1, 1, this.gl.RGBA, this.gl.UNSIGNED_BYTE, new Uint8Array(4)); // waits for the frame
    return performance.now() - start;
  }

  /** The last frame. */
  async save() {
    const { width, height } = this.job;
    const pixels = new Uint8Array(4 * width * height);
    this.gl.readPixels(0, 0, width, height, this.gl.RGBA, this.gl.UNSIGNED_BYTE, pixels);
    await fetch("/picture", { method: "POST", body: new Blob([pixels]) });
  }
}
