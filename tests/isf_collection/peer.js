// Draws the jobs of compare.py with interactive-shader-format, and posts the pictures of each.

// The package is made of CommonJS modules.
function load(url) {
  const request = new XMLHttpRequest();
  request.open("GET", url.pathname.endsWith(".js") ? url : `${url}.js`, false);
  request.send();
  const module = { exports: {} };
  const require = name => (name.startsWith(".") ? load(new URL(name, url)) : {});
  new Function("module", "exports", "require", request.responseText)(module, module.exports, require);
  return module.exports;
}
const { Renderer } = load(new URL("node_modules/interactive-shader-format/src/main.js", location.href));

async function loadImage(url) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return image;
}

// The peer finds the arguments of IMG_PIXEL and its kin with a pattern that stops at the first bracket or comma. Macros hide
// those within an argument from it.
function withPlainArguments(source) {
  const end = source.indexOf("*/") + 2;
  let depth = 0;
  let commas = 0;
  const code = source.slice(end).replace(/\/\/.*|\/\*[^]*?\*\//g, "").replace(/\bIMG_(?:NORM_)?PIXEL\s*\(|[(),\n]/g, found => {
    if (depth === 0) {
      [depth, commas] = [found.length > 1 ? 1 : 0, 0];
      return found.replace(/\s+\(/, "(");
    }
    depth += found.endsWith("(") ? 1 : found === ")" ? -1 : 0;
    const isOwn = depth === 0 || found.length > 1 || (found === "," && commas++ === 0);
    return isOwn ? found : { "(": " PEER_OPEN ", ")": " PEER_CLOSE ", ",": " PEER_COMMA ", "\n": " " }[found];
  });
  // It also takes IMG_PIXEL's place in pixels of the pass, where ISF means those of the image.
  const exact = code.replace(/IMG_PIXEL\(\s*(\w+)\s*,([^()]*)\)/g, "IMG_NORM_PIXEL($1, PEER_OPEN $2 PEER_CLOSE / _$1_imgSize)");
  return `${source.slice(0, end)}\n#define PEER_OPEN (\n#define PEER_CLOSE )\n#define PEER_COMMA ,\n${exact}`;
}

// The peer binds all buffers once a frame, as they were in the last one. Without persistent buffers that only delays the
// picture. With them it gives another, so each pass is then shown what the passes before it have written, as ISF asks.
function keepBuffersCurrent(gl, renderer, canvas) {
  const { passes } = renderer.model;
  for (const pass of passes.filter(pass => pass.target)) {
    pass.buffer.setSize(renderer.evaluateSize(canvas, pass.width), renderer.evaluateSize(canvas, pass.height));
  }
  gl.drawArrays = (...given) => {
    const now = renderer.uniforms.PASSINDEX.value;
    if (gl.getParameter(gl.CURRENT_PROGRAM) === renderer.program.program) {
      passes.forEach(({ buffer }, index) => {
        gl.activeTexture(gl.TEXTURE0 + index);
        gl.bindTexture(gl.TEXTURE_2D, (index < now ? buffer.writeTexture() : buffer.readTexture()).texture);
      });
    }
    WebGLRenderingContext.prototype.drawArrays.apply(gl, given);
  };
}

const { width, height, jobs } = await (await fetch("/pictures/jobs.json")).json();
const [first, second] = await Promise.all(["first", "second"].map(name => loadImage(`/pictures/${name}.png`)));
const canvas = Object.assign(document.createElement("canvas"), { width, height });
const gl = canvas.getContext("webgl", { antialias: false, premultipliedAlpha: false });
gl.getExtension("OES_texture_float");
gl.getExtension("OES_texture_float_linear");
gl.disable(gl.DITHER);
gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);

async function draw(job, values) {
  Date.now = () => 0;
  delete gl.drawArrays;
  const renderer = new Renderer(gl);
  // The peer tells a shader the fraction of a size too, which its buffer does not have.
  renderer.evaluateSize = (...given) => Math.max(Math.floor(Renderer.prototype.evaluateSize.apply(renderer, given)), 1);
  renderer.loadSource(withPlainArguments(job.fragment), job.vertex);
  if (!renderer.valid) {
    throw renderer.error;
  }
  const own = ["inputImage", "startImage", job.images[0]].find(name => job.images.includes(name));
  const images = job.images.map(name => [name, name === own ? first : second]);
  for (const [name, { PATH }] of Object.entries(renderer.model.imports)) {
    renderer.uniforms[name].texture = new renderer.renderBuffers[0].textures[0].constructor({}, renderer.contextState);
    images.push([name, await loadImage(`/shaders/${encodeURIComponent(PATH)}`)]);
  }
  Object.entries(values).forEach(([name, value]) => renderer.setValue(name, value));
  const { passes } = renderer.model;
  if (passes.some(pass => pass.persistent) || passes.at(-1).target) {
    keepBuffersCurrent(gl, renderer, canvas);
  }

  renderer.lastRenderTime = (job.times[0] - 1 / 60) * 1000; // the first step that Inkpass assumes
  const pixels = new Uint8Array(4 * width * height);
  for (const time of job.times) {
    Date.now = () => time * 1000;
    renderer.contextState.textureIndex = passes.length + 1; // the units before are for its buffers
    images.forEach(([name, image]) => renderer.setValue(name, image));
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.clear(gl.COLOR_BUFFER_BIT);
    renderer.draw(canvas);
  }
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  renderer.cleanup();
  return btoa(Array.from(pixels, byte => String.fromCharCode(byte)).join(""));
}

for (const job of jobs) {
  const outcome = { pictures: [] };
  try {
    for (const values of job.settings) {
      outcome.pictures.push(await draw(job, values));
    }
  } catch (error) {
    outcome.error = String(error.message ?? error);
  }
  await fetch("/outcome", { method: "POST", body: JSON.stringify(outcome) });
}
