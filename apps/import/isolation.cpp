#include "import/isolation.hpp"

#include "files/fail.hpp"
#include "import/child_process.hpp"

namespace apps {

// They are outside the unnamed namespace, so that Pipe finds them by their arguments.
static void pass_members(Pipe& pipe, Mesh& mesh) {
    pipe.pass(mesh.vertices, mesh.indices, mesh.material, mesh.has_uvs, mesh.colors, mesh.light_uvs,
              mesh.unlifted);
}

static void pass_members(Pipe& pipe, Texture& texture) {
    pipe.pass(texture.size, texture.pixels, texture.wrap, texture.nearest);
}

static void pass_members(Pipe& pipe, Material& material) {
    pipe.pass(material.color, material.metallic, material.roughness, material.emissive,
              material.emissive_strength, material.alpha_cutoff, material.color_map, material.emissive_map,
              material.normal_map, material.metallic_roughness_map, material.occlusion_map,
              material.light_map, material.opacity, material.name);
}

static void pass_members(Pipe& pipe, Object& object) {
    pipe.pass(object.id, object.name, object.source_id, object.class_name, object.plain_name, object.storey,
              object.groups);
}

static void pass_members(Pipe& pipe, Storey& storey) {
    pipe.pass(storey.name, storey.elevation);
}

static void pass_members(Pipe& pipe, Scene& scene) {
    pipe.pass(scene.credit, scene.notes, scene.meshes, scene.materials, scene.textures, scene.instances,
              scene.objects, scene.bounds, scene.camera, scene.placement, scene.storeys, scene.north,
              scene.site, scene.withheld, scene.ground_id);
}

static void pass_members(Pipe& pipe, Image& image) {
    pipe.pass(image.size, image.sample, image.has_alpha, image.bytes, image.note);
}

namespace {

enum class Message : char { progress, result, error };

constexpr std::size_t gibibyte = std::size_t{1} << 30;

template <class Result>
void serve(Pipe& pipe, const std::function<Result(const Progress&)>& read) {
    try {
        Result result = read([&](float done) {
            pipe.pass(Message::progress, done);
            pipe.flush();
        });
        pipe.pass(Message::result, result);
    } catch (const std::bad_alloc&) {
        // The parent reports a pipe that ends early.
    } catch (const std::exception& error) {
        pipe.pass(Message::error, std::string{error.what()});
    }
}

template <class Result>
Result receive(Pipe& pipe, const Progress& progress) {
    Message message = Message::progress;
    for (float done = 0.0F; message == Message::progress; progress(done)) {
        if (pipe.wait_for_data()) {
            pipe.pass(message);
            if (message == Message::progress) {
                pipe.pass(done);
            }
        }
    }
    if (message == Message::error) {
        std::string error;
        pipe.pass(error);
        fail("{}", error);
    }
    Result result;
    pipe.pass(result);
    return result;
}

template <class Result>
Result isolate(const std::filesystem::path& path, std::size_t memory, const Progress& progress,
               const std::function<Result(const Progress&)>& read) {
    ChildProcess child{[&](Pipe& pipe) {
        limit_memory(memory);
        serve(pipe, read);
    }};
    try {
        return receive<Result>(child.pipe(), progress);
    } catch (const BrokenPipe&) {
        fail("cannot read {}: it is damaged, or needs more memory than there is", path.string());
    }
}

} // namespace

Scene read_isolated(const std::filesystem::path& path, const Progress& progress,
                    const std::function<Scene(const Progress&)>& read) {
    constexpr std::size_t per_byte = 100;
    std::error_code error;
    const std::size_t size = std::filesystem::file_size(path, error);
    return isolate(path, 3 * gibibyte + (error ? 0 : per_byte * size), progress, read);
}

Image read_image_isolated(const std::filesystem::path& path, const std::function<Image()>& read) {
    constexpr std::size_t memory = 10 * gibibyte; // two copies of the largest image, and of its file
    return isolate<Image>(path, memory, ignore_progress, [&](const Progress&) { return read(); });
}

} // namespace apps
